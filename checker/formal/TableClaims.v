(** What a claim about a matrix says, and its expansion (SPEC.md, section 14). Definitions are
    already unfolded, and [α ≤ β] is already [α ∧ β ≈ α]. The statements of Tables.v rest on this
    file and Six.v alone. *)

From Coq Require Export PeanoNat.
From Gsix Require Import Six.

(** Values, tables, variables and subformulas are all numbered from 0. A list of values is a set. *)
Record matrix := Matrix {
  value_count : nat;
  designations : list (list nat * list nat);   (* each is (L, R) *)
  cell : nat -> list nat -> list nat           (* of a table, for the values of its operands *)
}.

(** Operands, and the formulas of a condition, are numbers of subformulas. *)
Inductive subformula := Atom (name : nat) | Applied (table : nat) (operands : list nat).

(** A formula beside ⇒ or ⇔, with the set of values that is written before it, if there is one. *)
Record side_formula := SideFormula { own_set : option (list nat); underlying : nat }.

Inductive condition :=
| Entails (gammas sigmas : list side_formula)   (* ⇒ *)
| Equivalent (a b : side_formula)               (* ⇔ *)
| Equal (a b : nat).                      (* ≈ *)

(** A denial negates both what the claim says and the verdict on its expansion, so it needs no
    place here. *)
Record claim := Claim {
  subformulas : list subformula;
  premises : list condition;
  conclusion : condition
}.

Definition count (c : claim) : nat := length (subformulas c).

Definition numbered (c : claim) : list (nat * subformula) :=
  combine (seq 0 (count c)) (subformulas c).

Definition mentioned (c : condition) : list nat :=
  match c with
  | Entails gammas sigmas => map underlying (gammas ++ sigmas)
  | Equivalent a b => [underlying a; underlying b]
  | Equal a b => [a; b]
  end.

Record well_formed (c : claim) : Prop := {
  operands_earlier : forall i table operands,
    In (i, Applied table operands) (numbered c) -> forall j, In j operands -> j < i;
  mentioned_listed : forall i,
    In i (flat_map mentioned (conclusion c :: premises c)) -> i < count c
}.

(** * What a claim says *)

Record respects_tables (m : matrix) (c : claim) (v : nat -> nat) : Prop := {
  gives_values : forall i, i < count c -> v i < value_count m;
  obeys_cells : forall i table operands,
    In (i, Applied table operands) (numbered c) -> In (v i) (cell m table (map v operands))
}.

(** A formula's own set stands in place of L or R. *)
Definition set_for (designated : list nat) (one : side_formula) : list nat :=
  match own_set one with Some set => set | None => designated end.

Definition entails (m : matrix) (v : nat -> nat) (gammas sigmas : list side_formula) : Prop :=
  forall on_left on_right, In (on_left, on_right) (designations m) ->
  Forall (fun one => In (v (underlying one)) (set_for on_left one)) gammas ->
  Exists (fun one => In (v (underlying one)) (set_for on_right one)) sigmas.

Definition satisfies (m : matrix) (v : nat -> nat) (c : condition) : Prop :=
  match c with
  | Entails gammas sigmas => entails m v gammas sigmas
  | Equivalent a b => entails m v [a] [b] /\ entails m v [b] [a]
  | Equal a b => v a = v b
  end.

Definition true_at (m : matrix) (c : claim) (v : nat -> nat) : Prop :=
  Forall (satisfies m v) (premises c) -> satisfies m v (conclusion c).

Definition true_claim (m : matrix) (c : claim) : Prop :=
  forall v, respects_tables m c v -> true_at m c v.

(** * The expansion *)

Definition conjunction (fs : list formula) : formula :=
  match fs with [] => ⊤ | first :: rest => fold_left And rest first end.

Definition disjunction (fs : list formula) : formula :=
  match fs with [] => ⊥ | first :: rest => fold_left Or rest first end.

Definition member (set : list nat) (value : nat) : bool := existsb (Nat.eqb value) set.

(** A subformula, and the set that its value is to be in. *)
Definition demand : Type := nat * list nat.

Section Expansion.
  (** [x i v] is the index of the variable for subformula i and value v. *)
  Context (m : matrix) (x : nat -> nat -> N).

  Definition all_values : list nat := seq 0 (value_count m).

  Definition outside (set : list nat) : list nat :=
    filter (fun value => negb (member set value)) all_values.

  Fixpoint all_tuples (arity : nat) : list (list nat) :=
    match arity with
    | 0 => [[]]
    | S fewer => flat_map (fun value => map (cons value) (all_tuples fewer)) all_values
    end.

  Definition entailment_failure (gammas sigmas : list side_formula) (d : list nat * list nat) : list demand :=
    map (fun one => (underlying one, set_for (fst d) one)) gammas
    ++ map (fun one => (underlying one, outside (set_for (snd d) one))) sigmas.

  Definition entailment_failures (gammas sigmas : list side_formula) : list (list demand) :=
    map (entailment_failure gammas sigmas) (designations m).

  Definition failures (c : condition) : list (list demand) :=
    match c with
    | Entails gammas sigmas => entailment_failures gammas sigmas
    | Equivalent a b => entailment_failures [a] [b] ++ entailment_failures [b] [a]
    | Equal a b => map (fun value => [(a, [value]); (b, outside [value])]) all_values
    end.

  Definition operands_are (operands values : list nat) : list demand :=
    combine operands (map (fun value => [value]) values).

  Definition cell_failures '((i, s) : nat * subformula) : list (list demand) :=
    match s with
    | Atom _ => []
    | Applied table operands =>
        map (fun values => operands_are operands values ++ [(i, outside (cell m table values))])
          (all_tuples (length operands))
    end.

  (** [φ ∈ S] *)
  Definition value_in '((i, set) : demand) : formula :=
    disjunction (map (fun value => Var (x i value)) (filter (member set) all_values)).

  Definition all_met (failure : list demand) : formula := conjunction (map value_in failure).

  Definition some_missed (failure : list demand) : formula :=
    disjunction (map (fun '(i, set) => value_in (i, outside set)) failure).

  Definition expansion (c : claim) : sequent :=
    map (fun i => value_in (i, all_values)) (seq 0 (count c))
    ⇒ (map all_met (flat_map cell_failures (numbered c))
       ++ map all_met (flat_map failures (premises c))
       ++ [conjunction (map some_missed (failures (conclusion c)))]).

  Definition injective_numbering (c : claim) : Prop :=
    forall i j a b, i < count c -> j < count c -> a < value_count m -> b < value_count m ->
    x i a = x j b -> i = j /\ a = b.
End Expansion.
