(** What a claim says, and its expansion (SPEC.md, section 2). Formulas are already unfolded. The
    statements of Expansion.v rest on this file and Six.v alone. *)

From Gsix Require Import Six.

Inductive range := SixValues | TwoValues | ThreeWithBoth | ThreeWithNeither.

Inductive condition :=
| Entails (s : sequent)        (* ⇒ *)
| Equivalent (a b : formula)   (* ⇔ *)
| Equal (a b : formula)        (* ≈ *)
| Below (a b : formula).       (* ≤ *)

(** A denial negates both what the claim says and the verdict on its expansion, so it needs no
    place here. *)
Record claim := Claim { range_of : range; premises : list condition; conclusion : condition }.

(** * What a claim says *)

Definition values_of (r : range) : list value :=
  match r with
  | SixValues => [Zero; OneThird; Neither; Both; TwoThirds; One]
  | TwoValues => [Zero; One]
  | ThreeWithBoth => [Zero; Both; One]
  | ThreeWithNeither => [Zero; Neither; One]
  end.

Definition satisfies (v : valuation) (c : condition) : Prop :=
  match c with
  | Entails s => holds v s = true
  | Equivalent a b => designated (eval v a) = designated (eval v b)
  | Equal a b => eval v a = eval v b
  | Below a b => meet (eval v a) (eval v b) = eval v a
  end.

Definition true_claim (c : claim) : Prop :=
  forall v : valuation, (forall index, In (v index) (values_of (range_of c))) ->
  Forall (satisfies v) (premises c) -> satisfies v (conclusion c).

Definition algebraic (c : condition) : bool :=
  match c with Equal _ _ | Below _ _ => true | Entails _ | Equivalent _ _ => false end.

Definition refused (c : claim) : bool :=
  match range_of c with
  | SixValues => algebraic (conclusion c) && negb (forallb algebraic (premises c))
  | _ => false
  end.

(** * The expansion *)

(** Step 1 leaves two kinds of condition. *)
Inductive reduced := ReducedSequent (s : sequent) | ReducedBelow (a b : formula).

Definition reduce (c : condition) : reduced :=
  match c with
  | Entails s => ReducedSequent s
  | Equivalent a b => ReducedSequent ([a ∨ b] ⇒ [a ∧ b])
  | Equal a b => ReducedBelow (a ∨ b) (a ∧ b)
  | Below a b => ReducedBelow a b
  end.

(** Step 2. *)
Definition prefixed (prefix : formula -> formula) (s : sequent) : sequent :=
  map prefix (antecedent s) ⇒ map prefix (succedent s).

Definition conclusion_sequent (r : range) (c : reduced) : sequent :=
  match c, r with
  | ReducedSequent s, (SixValues | TwoValues) => s
  | ReducedSequent s, ThreeWithBoth => prefixed Nabla s
  | ReducedSequent s, ThreeWithNeither => prefixed Delta s
  | ReducedBelow a b, (SixValues | TwoValues) => [a] ⇒ [b]
  | ReducedBelow a b, (ThreeWithBoth | ThreeWithNeither) => [] ⇒ [(¬∇a ∨ ∇b) ∧ (¬Δ a ∨ Δ b)]
  end.

Definition premise_sequents (r : range) (c : reduced) : list sequent :=
  match c, r with
  | ReducedBelow a b, (SixValues | TwoValues) =>
      [[a] ⇒ [b]; [¬b] ⇒ [¬a]; [∇a] ⇒ [∇b]; [Δ a] ⇒ [Δ b]]
  | _, _ => [conclusion_sequent r c]
  end.

Definition all_premise_sequents (c : claim) : list sequent :=
  flat_map (fun premise => premise_sequents (range_of c) (reduce premise)) (premises c).

(** Step 3, for one sequent and its h. *)
Definition added_left '((h, s) : N * sequent) : formula := fold_left Or (succedent s) (Var h).
Definition added_right '((h, s) : N * sequent) : formula := fold_left And (antecedent s) (Var h).

(** Step 4. *)
Definition added_for_range (r : range) (variables : list N) : list formula :=
  match r with TwoValues => map (fun p => ∘Var p) variables | _ => [] end.

(** [variables] are the claim's, and [fresh] is h1, h2, … without them. *)
Definition expansion (variables fresh : list N) (c : claim) : sequent :=
  let start := conclusion_sequent (range_of c) (reduce (conclusion c)) in
  let paired := combine fresh (all_premise_sequents c) in
  (antecedent start ++ map added_left paired ++ added_for_range (range_of c) variables)
  ⇒ (succedent start ++ map added_right paired).

(** * What the two lists of variables must satisfy *)

Fixpoint within (variables : list N) (f : formula) : Prop :=
  match f with
  | Var index => In index variables
  | Bot | Top => True
  | Neg a | Nabla a => within variables a
  | And a b | Or a b => within variables a /\ within variables b
  end.

Definition sequent_within (variables : list N) (s : sequent) : Prop :=
  Forall (within variables) (antecedent s) /\ Forall (within variables) (succedent s).

Definition condition_within (variables : list N) (c : condition) : Prop :=
  match c with
  | Entails s => sequent_within variables s
  | Equivalent a b | Equal a b | Below a b => within variables a /\ within variables b
  end.

(** [variables] may list more than occur, since a variable counts even if unfolding drops it. *)
Record suitable (variables fresh : list N) (c : claim) : Prop := {
  premises_within : Forall (condition_within variables) (premises c);
  conclusion_within : condition_within variables (conclusion c);
  fresh_distinct : NoDup fresh;
  fresh_outside : forall h, In h fresh -> ~ In h variables;
  fresh_enough : length (all_premise_sequents c) <= length fresh
}.
