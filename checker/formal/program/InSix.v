(** Decides a claim of Six from the facts, by the expansion of Claims.v. That is applied to
    placeholders for the claim's subformulas, so what is shared stays shared. *)

From Coq Require Import PeanoNat.
From Gsix Require Import Meaning Texts Store Subformulas Variables Facts.
From Gsix Require Import Six Maps Checker Claims Expansion.
Local Open Scope N_scope.

Definition value_name (x : value) : text :=
  match x with
  | Zero => "0" | OneThird => "1/3" | Neither => "n" | Both => "b" | TwoThirds => "2/3" | One => "1"
  end.

Definition in_six (connective : text) (operands : list formula) : formula :=
  match operands with
  | [a; b] => if connective == "∧" then a ∧ b else a ∨ b
  | [a] => if connective == "¬" then ¬a else ∇a
  | _ => if connective == "⊤" then ⊤ else ⊥
  end.

Fixpoint of_six (f : Meaning.formula) : formula :=
  match f with
  | Atom name => Var (variable name)
  | Apply connective operands => in_six connective (map of_six operands)
  end.

(** [condition_with] drops sets of values. No line spells one in Six, so this test always passes. *)
Definition is_bare (one : @side_formula N) : bool := if own_set one is None then true else false.

Definition has_no_set (one : @Meaning.condition N) : bool :=
  match one with
  | Meaning.Entails gamma sigma => forallb is_bare gamma && forallb is_bare sigma
  | Meaning.Equivalent a b => is_bare a && is_bare b
  | _ => true
  end.

Definition condition_with (formula_at : N -> formula) (one : @Meaning.condition N) : condition :=
  match one with
  | Meaning.Entails gamma sigma =>
      Entails (map formula_at (map underlying gamma) ⇒ map formula_at (map underlying sigma))
  | Meaning.Equivalent a b => Equivalent (formula_at (underlying a)) (formula_at (underlying b))
  | Meaning.Equal a b => Equal (formula_at a) (formula_at b)
  | Meaning.Below a b => Below (formula_at a) (formula_at b)
  end.

Definition claim_with (formula_at : N -> formula) (r : range) (u : unfolded) : claim :=
  Claim r (map (condition_with formula_at) (numbered_premises u))
      (condition_with formula_at (numbered_conclusion u)).

Definition placeholder (i : N) : formula := Var (N.succ_double i).

Definition filled {A} (by_place by_name : N -> A) (index : N) : A :=
  if N.odd index then by_place (N.div2 index) else by_name index.

(** How many there are, and the place of each that the merged table has. An operand that a
    definition drops need not be there. *)
Definition places_in (t : merged) : list part -> N * NMap.t N :=
  fold_right (fun p '(next, earlier) =>
    let found := match p with
      | Leaf name => place_of_variable t (variable name)
      | Branch connective operands =>
          look_up t (fun i => NMap.find i earlier) (in_six connective (map Var operands))
      end in
    (N.succ next, match found with Some i => NMap.add next i earlier | None => earlier end))
  (0, NMap.empty).

Definition variables_in : list part -> list N :=
  flat_map (fun p => match p with Leaf name => [variable name] | Branch _ _ => [] end).

(** At least [needed] of h1, h2, …, without the claim's own. *)
Definition fresh_for (variables : list N) (needed : nat) : option (list N) :=
  if Nat.eqb needed 0 then Some [] else
  let taken := NSet.add_all variables NSet.empty in
  let numbered k := variable ("h" ++ decimal_then (binary k) []) in
  let candidates := map numbered (seq 1 (needed + length variables)) in
  let fresh := filter (fun h => negb (NSet.has taken h)) candidates in
  if all_new taken fresh && Nat.leb needed (length fresh) then Some fresh else None.

Definition range_named (names : list text) : option range :=
  find (fun r => lists (map value_name (values_of r)) names)
    [SixValues; TwoValues; ThreeWithBoth; ThreeWithNeither].

(** Gives nothing for a claim that the expansion refuses. *)
Definition decide_in_six (known : facts) (names : list text) (is_valid : bool) (u : unfolded) :
  option bool :=
  let? r := range_named names in
  if negb (forallb has_no_set (numbered_conclusion u :: numbered_premises u)) then None else
  let (c, parts) := (claim_with placeholder r u, newest_first (parts_of u)) in
  let variables := variables_in parts in
  let? fresh := fresh_for variables (length (all_premise_sequents c)) in
  if refused c then None else
  let places := snd (places_in (formulas known) parts) in
  let leaf := filled (fun i => NMap.find i places) (place_of_variable (formulas known)) in
  Some (knows known leaf is_valid (expansion variables fresh c)).
