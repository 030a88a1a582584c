(** The rules as data, and their test against S6 (SPEC.md, section 3). *)

From Coq Require String.
From Gsix Require Import Six.
Import String.StringSyntax.

(** A rule without its contexts. The conclusion has just the principal formula. *)
Record rule := Rule { rule_name : String.string; conclusion : sequent; premises : list sequent }.

Section Table.
  Local Open Scope string_scope.
  Let α := Var 0.
  Let β := Var 1.

  (** A rule's place here is its code. *)
  Definition rules : list rule := [
    (* Table 2 of the paper. *)
    (*  0 *) Rule "∨⇒"    ([α ∨ β] ⇒ [])       [[α] ⇒ []; [β] ⇒ []];
    (*  1 *) Rule "⇒∨"    ([] ⇒ [α ∨ β])       [[] ⇒ [α; β]];
    (*  2 *) Rule "¬∨⇒"   ([¬(α ∨ β)] ⇒ [])    [[¬α; ¬β] ⇒ []];
    (*  3 *) Rule "⇒¬∨"   ([] ⇒ [¬(α ∨ β)])    [[] ⇒ [¬α]; [] ⇒ [¬β]];
    (*  4 *) Rule "∇∨⇒"   ([∇(α ∨ β)] ⇒ [])    [[∇α] ⇒ []; [∇β] ⇒ []];
    (*  5 *) Rule "⇒∇∨"   ([] ⇒ [∇(α ∨ β)])    [[] ⇒ [∇α; ∇β]];
    (*  6 *) Rule "∇¬∨⇒"  ([∇¬(α ∨ β)] ⇒ [])   [[∇¬α; ∇¬β] ⇒ []];
    (*  7 *) Rule "⇒∇¬∨"  ([] ⇒ [∇¬(α ∨ β)])   [[] ⇒ [∇¬α]; [] ⇒ [∇¬β]];
    (*  8 *) Rule "∧⇒"    ([α ∧ β] ⇒ [])       [[α; β] ⇒ []];
    (*  9 *) Rule "⇒∧"    ([] ⇒ [α ∧ β])       [[] ⇒ [α]; [] ⇒ [β]];
    (* 10 *) Rule "¬∧⇒"   ([¬(α ∧ β)] ⇒ [])    [[¬α] ⇒ []; [¬β] ⇒ []];
    (* 11 *) Rule "⇒¬∧"   ([] ⇒ [¬(α ∧ β)])    [[] ⇒ [¬α; ¬β]];
    (* 12 *) Rule "∇∧⇒"   ([∇(α ∧ β)] ⇒ [])    [[∇α; ∇β] ⇒ []];
    (* 13 *) Rule "⇒∇∧"   ([] ⇒ [∇(α ∧ β)])    [[] ⇒ [∇α]; [] ⇒ [∇β]];
    (* 14 *) Rule "∇¬∧⇒"  ([∇¬(α ∧ β)] ⇒ [])   [[∇¬α] ⇒ []; [∇¬β] ⇒ []];
    (* 15 *) Rule "⇒∇¬∧"  ([] ⇒ [∇¬(α ∧ β)])   [[] ⇒ [∇¬α; ∇¬β]];
    (* 16 *) Rule "¬¬⇒"   ([¬¬α] ⇒ [])         [[α] ⇒ []];
    (* 17 *) Rule "⇒¬¬"   ([] ⇒ [¬¬α])         [[] ⇒ [α]];
    (* 18 *) Rule "∇¬¬⇒"  ([∇¬¬α] ⇒ [])        [[∇α] ⇒ []];
    (* 19 *) Rule "⇒∇¬¬"  ([] ⇒ [∇¬¬α])        [[] ⇒ [∇α]];
    (* 20 *) Rule "⇒∇"    ([] ⇒ [∇α])          [[¬α] ⇒ [α]];
    (* 21 *) Rule "∇⇒"    ([∇∇α] ⇒ [])         [[∇α] ⇒ []];
    (* 22 *) Rule "¬∇⇒"   ([¬∇α] ⇒ [])         [[] ⇒ [∇α]];
    (* 23 *) Rule "⇒¬∇"   ([] ⇒ [¬∇α])         [[∇α] ⇒ []];
    (* 24 *) Rule "∇¬∇⇒"  ([∇¬∇α] ⇒ [])        [[] ⇒ [∇α]];
    (* The constant axioms. *)
    (* 25 *) Rule "⊥⇒"    ([⊥] ⇒ [])           [];
    (* 26 *) Rule "⇒⊤"    ([] ⇒ [⊤])           [];
    (* 27 *) Rule "¬⊤⇒"   ([¬⊤] ⇒ [])          [];
    (* 28 *) Rule "⇒¬⊥"   ([] ⇒ [¬⊥])          [];
    (* 29 *) Rule "∇⊥⇒"   ([∇⊥] ⇒ [])          [];
    (* 30 *) Rule "∇¬⊤⇒"  ([∇¬⊤] ⇒ [])         []
  ].
End Table.

(** Gives a meaning to the variables of a rule. *)
Definition assign {A} (alpha beta : A) (variable : N) : A :=
  match variable with N0 => alpha | _ => beta end.

(** A value's place here is its code. *)
Definition all_values := [Zero; OneThird; Neither; Both; TwoThirds; One].

Definition preserves_holding (v : valuation) (r : rule) : bool :=
  implb (forallb (holds v) (premises r)) (holds v (conclusion r)).

Definition passes_test (r : rule) : bool :=
  forallb (fun x => forallb (fun y => preserves_holding (assign x y) r) all_values) all_values.

Lemma passes_test_sound r x y :
  passes_test r = true ->
  forallb (holds (assign x y)) (premises r) = true -> holds (assign x y) (conclusion r) = true.
Proof.
  assert (listed : forall z, In z all_values) by (intros []; simpl; tauto).
  unfold passes_test. rewrite forallb_forall. intros test. specialize (test x (listed x)).
  rewrite forallb_forall in test. apply implb_true_iff, test, listed.
Qed.

(** The test runs here, once, so the checker need not repeat it. *)
Lemma rules_pass_test r : In r rules -> passes_test r = true.
Proof. apply forallb_forall. vm_compute. reflexivity. Qed.
