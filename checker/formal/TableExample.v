(** The hypotheses of Tables.v can be met, by true claims and by false ones. The matrix is that of
    SPEC.md, section 14, with f, u, t as 0, 1, 2. *)

From Coq Require Import Lia.
From Gsix Require Import Six TableClaims Tables.

Definition not_table := 0.
Definition implies_table := 1.

Definition tables (table : nat) (values : list nat) : list nat :=
  match table, values with
  | 0, [a] => [2 - a]
  | 1, [a; b] => [2 - (a - b)]
  | _, _ => [0]
  end.

Definition lukasiewicz := Matrix 3 [([2], [2])] tables.

Definition bare : list nat -> list side_formula := map (SideFormula None).

Definition x (i value : nat) : N := N.of_nat (10 * i + value).

Lemma x_injective designated c : injective_numbering (Matrix 3 designated tables) x c.
Proof. unfold injective_numbering, x. cbn [value_count]. lia. Qed.

(** p, p → q ⇒ q *)
Definition ponens :=
  Claim [Atom 0; Atom 1; Applied implies_table [0; 1]] [] (Entails (bare [0; 2]) (bare [1])).

Example ponens_expands_to_a_valid_sequent : valid (expansion lukasiewicz x ponens).
Proof.
  apply table_expansion_correct; [|apply x_injective|].
  - split; cbn; [|lia]. intros i table operands [[=]|[[=]|[[= <- <- <-]|[]]]]. cbn. lia.
  - intros v [values obeyed] _ on_left on_right [[= <- <-]|[]]. cbn.
    rewrite !Forall_cons_iff, Exists_cons.
    specialize (obeyed 2 implies_table [0; 1]). specialize (values 1). cbn -[Nat.sub] in *.
    destruct obeyed; [auto | lia..].
Qed.

(** p → ¬p ⇒ ¬p *)
Definition reductio :=
  Claim [Atom 0; Applied not_table [0]; Applied implies_table [0; 1]] [] (Entails (bare [2]) (bare [1])).

(** The countermodel gives u to p and ¬p, and t to p → ¬p. *)
Example reductio_is_false : ~ true_claim lukasiewicz reductio.
Proof.
  rewrite (table_expansion_correct _ x); [| |apply x_injective].
  - intros is_valid.
    discriminate (is_valid (fun index => match index with 1 | 11 | 22 => One | _ => Zero end%N)).
  - split; cbn; [|lia].
    intros i table operands [[=]|[[= <- <- <-]|[[= <- <- <-]|[]]]]; cbn; lia.
Qed.

(** ⇒ p // ¬p ≈ p, which has each kind of formula. *)
Example an_expansion_in_full :
  expansion lukasiewicz x (Claim [Atom 0; Applied not_table [0]] [Entails [] (bare [0])] (Equal 1 0))
  = ([Var 0 ∨ Var 1 ∨ Var 2; Var 10 ∨ Var 11 ∨ Var 12]
     ⇒ [Var 0 ∧ (Var 10 ∨ Var 11); Var 1 ∧ (Var 10 ∨ Var 12); Var 2 ∧ (Var 11 ∨ Var 12);
        Var 0 ∨ Var 1;
        (Var 11 ∨ Var 12 ∨ Var 0) ∧ (Var 10 ∨ Var 12 ∨ Var 1) ∧ (Var 10 ∨ Var 11 ∨ Var 2)]).
Proof. reflexivity. Qed.

(** `designated {t}, {u, t}`, which preserves degrees of truth. *)
Definition by_degrees := Matrix 3 [([2], [2]); ([1; 2], [1; 2])] tables.

(** Under {u, t}, the countermodel gives u to p and p → q, and f to q. *)
Example ponens_fails_by_degrees : ~ true_claim by_degrees ponens.
Proof.
  rewrite (table_expansion_correct _ x); [| |apply x_injective].
  - intros is_valid.
    discriminate (is_valid (fun index => match index with 1 | 10 | 21 => One | _ => Zero end%N)).
  - split; cbn; [|lia]. intros i table operands [[=]|[[=]|[[= <- <- <-]|[]]]]. cbn. lia.
Qed.

(** p ⇔ q has both failures of p ⇒ q before those of q ⇒ p. *)
Example the_order_of_failures :
  failures by_degrees (Equivalent (SideFormula None 0) (SideFormula None 1))
  = [[(0, [2]); (1, [0; 1])]; [(0, [1; 2]); (1, [0])];
     [(1, [2]); (0, [0; 1])]; [(1, [1; 2]); (0, [0])]].
Proof. reflexivity. Qed.

(** {f, t}: p ⇒ p, ¬p *)
Definition classical_inputs :=
  Claim [Atom 0; Applied not_table [0]] [] (Entails [SideFormula (Some [0; 2]) 0] (bare [0; 1])).

Example classical_inputs_expands_to_a_valid_sequent :
  valid (expansion lukasiewicz x classical_inputs).
Proof.
  apply table_expansion_correct; [|apply x_injective|].
  - split; cbn; [|lia]. intros i table operands [[=]|[[= <- <- <-]|[]]]. cbn. lia.
  - intros v [_ obeyed] _ on_left on_right [[= <- <-]|[]]. cbn.
    rewrite Forall_cons_iff, !Exists_cons. specialize (obeyed 1 not_table [0]). cbn -[Nat.sub] in *.
    destruct obeyed; [auto | lia..].
Qed.

(** In p ⇒ {u}: q, the set stands in place of R under each designation. *)
Example a_set_under_each_designation :
  failures by_degrees (Entails (bare [0]) [SideFormula (Some [1]) 1])
  = [[(0, [2]); (1, [0; 2])]; [(0, [1; 2]); (1, [0; 2])]].
Proof. reflexivity. Qed.
