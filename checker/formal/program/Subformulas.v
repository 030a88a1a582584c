(** The different subformulas of a claim, each numbered after its operands. *)

From Coq Require Import Lia.
From Gsix Require Import Maps Meaning Texts Store.
Local Open Scope N_scope.

Lemma formula_induction (P : formula -> Prop) : (forall name, P (Atom name)) ->
  (forall c operands, Forall P operands -> P (Apply c operands)) -> forall f, P f.
Proof.
  intros atom applied. fix IH 1. intros [name | c operands]; [apply atom | apply applied].
  induction operands; constructor; [apply IH | assumption].
Qed.

Inductive part := Leaf (name : text) | Branch (connective : text) (operands : list N).

Definition part_key (p : part) : list N :=
  match p with Leaf name => 0 :: name | Branch c operands => Npos (code c) :: operands end.

Lemma part_key_injective p q : part_key p = part_key q -> p = q.
Proof. destruct p, q; intros [=]; f_equal; auto using code_injective. Qed.

Definition operands_of (p : part) : list N := if p is Branch _ operands then operands else [].

Definition part_formula (formula_at : N -> formula) (p : part) : formula :=
  match p with Leaf name => Atom name | Branch c operands => Apply c (map formula_at operands) end.

(** It may be exponentially large, so the program never computes it. *)
Fixpoint formula_among (newest_first : list part) (i : N) : formula :=
  match newest_first with
  | [] => Apply "⊥" []
  | p :: earlier =>
      if i =? N.of_nat (length earlier) then part_formula (formula_among earlier) p
      else formula_among earlier i
  end.

Definition formula_in (s : store part) : N -> formula := formula_among (newest_first s).

Definition stands (s : store part) (i : N) (f : formula) : Prop := i < size s /\ formula_in s i = f.

Record closed (s : store part) : Prop := {
  kept : well_kept part_key s;
  built : forall p i, place_of part_key s p = Some i ->
    Forall (fun j => j < i) (operands_of p) /\ formula_in s i = part_formula (formula_in s) p
}.

Lemma empty_closed : closed empty_store.
Proof.
  split; [apply empty_well_kept |]. intros p i found%place_below; [| apply empty_well_kept].
  simpl in found. lia.
Qed.

Lemma all_stand s operands fs :
  Forall2 (stands s) operands fs ->
    Forall (fun j => j < size s) operands /\ map (formula_in s) operands = fs.
Proof. induction 1 as [| ? ? ? ? [? <-] _ [? <-]]; auto. Qed.

Lemma part_formula_same one other p bound : (forall j, j < bound -> one j = other j) ->
  Forall (fun j => j < bound) (operands_of p) -> part_formula one p = part_formula other p.
Proof.
  destruct p; [reflexivity |]. rewrite Forall_forall. intros equal below. simpl. f_equal.
  apply map_ext_in. auto.
Qed.

Lemma intern_closed s p i grown : intern part_key s p = (i, grown) -> closed s ->
  Forall (fun j => j < size s) (operands_of p) ->
  closed grown /\ stands grown i (part_formula (formula_in s) p)
  /\ forall j f, stands s j f -> stands grown j f.
Proof.
  intros interned was below. pose proof was as [well described].
  destruct (intern_correct _ part_key_injective _ _ _ _ interned well) as (well' & _).
  generalize (place_after _ part_key_injective s p). rewrite interned. unfold intern in interned.
  destruct (place_of part_key s p) eqn:known; injection interned as <- <-.
  { intros _. split; [exact was |]. split; [| auto].
    split; [eauto using place_below | now apply described]. }
  set (grown := Store _ _ _) in *. cbn [snd]. intros later.
  assert (at_place : forall j, formula_in grown j
    = if j =? size s then part_formula (formula_in s) p else formula_in s j).
  { intros j. unfold formula_in. simpl. now rewrite <- (size_counts _ _ well), N2Nat.id. }
  assert (old : forall j, j < size s -> formula_in grown j = formula_in s j).
  { intros j earlier. rewrite at_place. destruct (N.eqb_spec j (size s)); [lia | reflexivity]. }
  split; [split; [assumption |] | split].
  - intros q j [[-> ->] | found]%later; [| | reflexivity].
    + rewrite at_place, N.eqb_refl. split; [assumption |]. symmetry. eauto using part_formula_same.
    + pose proof (place_below _ _ _ _ well found). apply described in found as [earlier equal].
      rewrite old, equal by assumption. split; [assumption |]. symmetry.
      apply (part_formula_same _ _ _ j); [intros; apply old; lia | assumption].
  - split; [simpl; lia | now rewrite at_place, N.eqb_refl].
  - intros j f [earlier <-]. split; [simpl; lia | auto].
Qed.

(** * A claim on numbered subformulas *)

Record unfolded := Unfolded {
  parts_of : store part;
  numbered_premises : list (@condition N);
  numbered_conclusion : @condition N
}.

Definition mentions {A} (one : @condition A) : list A :=
  match one with
  | Entails gamma sigma => map underlying (gamma ++ sigma)
  | Equivalent a b => [underlying a; underlying b]
  | Equal a b | Below a b => [a; b]
  end.

Definition holds_at (m : matrix) (formula_at : N -> formula) (w : formula -> text)
    (one : condition) : Prop :=
  let value_of i := w (formula_at i) in
  match one with
  | Entails gamma sigma => entails m value_of gamma sigma
  | Equivalent a b => entails m value_of [a] [b] /\ entails m value_of [b] [a]
  | Equal a b => w (formula_at a) = w (formula_at b)
  | Below a b => w (Apply "∧" [formula_at a; formula_at b]) = w (formula_at a)
  end.

Definition follows_in (m : matrix) (u : unfolded) : Prop := forall w, is_valuation m w ->
  let holds := holds_at m (formula_in (parts_of u)) w in
  Forall holds (numbered_premises u) -> holds (numbered_conclusion u).

Definition within_store (s : store part) (one : @condition N) : Prop :=
  Forall (fun i => i < size s) (mentions one).

Definition is_whole (u : unfolded) : Prop := closed (parts_of u)
  /\ Forall (within_store (parts_of u)) (numbered_conclusion u :: numbered_premises u).
