(** The logic Six (SPEC.md, section 1). The statement of an exported theorem rests on this file
    alone: Coq checks all the rest. *)

From Coq Require Export Bool NArith List.
Export ListNotations.

(* The module keeps the name [Six.valid] when the files are pasted into one. *)
Module Six.

Inductive formula :=
| Var (index : N)
| Bot
| Top
| Neg (a : formula)
| Nabla (a : formula)
| And (a b : formula)
| Or (a b : formula).

Definition Delta (a : formula) := Neg (Nabla (Neg a)).
Definition Circ (a : formula) := Neg (Nabla (And a (Neg a))).
Definition Bullet (a : formula) := Neg (Circ a).

(** The matrix S6: 0 < 1/3 < n, b < 2/3 < 1, with n and b incomparable. *)
Inductive value := Zero | OneThird | Neither | Both | TwoThirds | One.

Definition designated (x : value) : bool :=
  match x with Both | TwoThirds | One => true | Zero | OneThird | Neither => false end.

Definition negation (x : value) : value :=
  match x with
  | Zero => One | OneThird => TwoThirds | Neither => Neither
  | Both => Both | TwoThirds => OneThird | One => Zero
  end.

Definition nabla (x : value) : value := match x with Zero => Zero | _ => One end.

Definition meet (x y : value) : value :=
  match x, y with
  | Zero, _ | _, Zero => Zero
  | OneThird, _ | _, OneThird | Neither, Both | Both, Neither => OneThird
  | Neither, _ | _, Neither => Neither
  | Both, _ | _, Both => Both
  | TwoThirds, _ | _, TwoThirds => TwoThirds
  | One, One => One
  end.

Definition join (x y : value) : value :=
  match x, y with
  | One, _ | _, One => One
  | TwoThirds, _ | _, TwoThirds | Neither, Both | Both, Neither => TwoThirds
  | Neither, _ | _, Neither => Neither
  | Both, _ | _, Both => Both
  | OneThird, _ | _, OneThird => OneThird
  | Zero, Zero => Zero
  end.

Definition valuation := N -> value.

Fixpoint eval (v : valuation) (f : formula) : value :=
  match f with
  | Var index => v index
  | Bot => Zero
  | Top => One
  | Neg a => negation (eval v a)
  | Nabla a => nabla (eval v a)
  | And a b => meet (eval v a) (eval v b)
  | Or a b => join (eval v a) (eval v b)
  end.

Record sequent := Sequent { antecedent : list formula; succedent : list formula }.

(** Some formula on the left is undesignated, or some formula on the right is designated. *)
Definition holds (v : valuation) (s : sequent) : bool :=
  existsb (fun f => negb (designated (eval v f))) (antecedent s)
  || existsb (fun f => designated (eval v f)) (succedent s).

Definition valid (s : sequent) : Prop := forall v : valuation, holds v s = true.

(** With two names for one variable, a claim such as [p ⇒ q] would say less than it seems to. *)
Definition distinct_variables (names : list formula) : Prop :=
  exists indices, names = map Var indices /\ NoDup indices.

Declare Scope six_scope.
Delimit Scope six_scope with six.
Open Scope six_scope.

(* Coq reads Δ as a letter, so write [Δ p]. The other symbols need no space. *)
Notation "⊥" := Bot : six_scope.
Notation "⊤" := Top : six_scope.
Notation "¬ a" := (Neg a) (at level 35, right associativity, format "¬ a") : six_scope.
Notation "∇ a" := (Nabla a) (at level 35, right associativity, format "∇ a") : six_scope.
Notation "'Δ' a" := (Delta a) (at level 35, right associativity) : six_scope.
Notation "∘ a" := (Circ a) (at level 35, right associativity, format "∘ a") : six_scope.
Notation "• a" := (Bullet a) (at level 35, right associativity, format "• a") : six_scope.
Notation "a ∧ b" := (And a b) (at level 40, left associativity) : six_scope.
Notation "a ∨ b" := (Or a b) (at level 50, left associativity) : six_scope.
Notation "l ⇒ r" := (Sequent l r) (at level 70, no associativity) : six_scope.

End Six.
Export Six.
