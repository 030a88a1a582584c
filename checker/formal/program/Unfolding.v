(** Unfolds a claim's terms into numbered subformulas. A definition is unfolded once for each list
    of operands. What remains to do is passed on as a function, so nesting costs no stack. *)

From Gsix Require Import Maps Meaning Texts Trie Store Subformulas.
Local Open Scope N_scope.

Record work := Work { found : store part; uses : Trie.t N; use_count : N }.

(** Of a claim's subformulas, and of its uses of definitions. *)
Definition unfolding_limit : N := 4194304.

Definition answer := option (list N * work).
Definition task (A : Type) := work -> (A -> work -> answer) -> answer.
Notation runners := (text -> list N -> task N).

Definition add_part (p : part) : task N := fun w next =>
  let (i, grown) := intern part_key (found w) p in
  if i <? unfolding_limit then next i (Work grown (uses w) (use_count w)) else None.

Definition run_all (run : term -> task N) : list term -> list N -> task (list N) :=
  fix others terms earlier w next :=
    match terms with
    | [] => next (rev' earlier) w
    | t :: rest => run t w (fun i w => others rest (i :: earlier) w next)
    end.

Fixpoint run_term (runner : runners) (t : term) : task N := fun w next =>
  let (name, operands) := t in
  run_all (run_term runner) operands [] w (fun numbers w => runner name numbers w next).

Definition with_given : runners -> list (text * N) -> runners :=
  fold_right (fun '(parameter, i) other name =>
    if name == parameter then fun _ w next => next i w else other name).

Definition runner_of (earlier : runners) (number : N) (s : symbol) (operands : list N) : task N :=
  fun w next =>
  match sense_of s with
  | Connective => add_part (Branch (name_of s) operands) w next
  | Defined parameters body =>
      if Trie.find (number :: operands) (uses w) is Some i then next i w else
      run_term (with_given earlier (combine parameters operands)) body w (fun i w =>
        let remembered := Trie.add (number :: operands) i (uses w) in
        if use_count w <? unfolding_limit
        then next i (Work (found w) remembered (N.succ (use_count w)))
        else None)
  end.

(** The symbols, ready to be looked up and run. *)
Record scope := Scope { symbol_count : N; by_name : Trie.t (shape * (list N -> task N)) }.

Definition shapes_by (s : scope) : shapes := fun name =>
  option_map fst (Trie.find name (by_name s)).

Definition runners_by (s : scope) : runners := fun name =>
  if Trie.find name (by_name s) is Some (_, runner) then runner else fun _ => add_part (Leaf name).

Definition add_symbol (one : symbol) (s : scope) : scope :=
  let runner := runner_of (runners_by s) (symbol_count s) one in
  Scope (N.succ (symbol_count s)) (Trie.add (name_of one) (shape_of one, runner) (by_name s)).

Definition scope_of : list symbol -> scope := fold_right add_symbol (Scope 0 Trie.empty).

Section Claim.
  Variables (in_six : bool) (runner : runners).

  Definition unfold_terms (terms : list term) (w : work) : answer :=
    run_all (run_term runner) terms [] w (fun numbers w => Some (numbers, w)).

  Definition unfold_pair (make : N -> N -> @condition N) (a b : term) (w : work) :=
    if unfold_terms [a; b] w is Some ([i; j], w) then Some (make i j, w) else None.

  (** Each number gets the set of the term that it stands for. *)
  Definition unfold_side (side : list side_formula) (w : work) : option (list side_formula * work) :=
    let? (numbers, w) := unfold_terms (map underlying side) w in
    Some (map (fun '(one, i) => SideFormula (own_set one) i) (combine side numbers), w).

  Definition unfold_condition (one : condition) (w : work) : option (condition * work) :=
    match one with
    | Entails gamma sigma =>
        let? (lefts, w) := unfold_side gamma w in
        let? (rights, w) := unfold_side sigma w in Some (Entails lefts rights, w)
    | Equivalent a b =>
        let make i j := Equivalent (SideFormula (own_set a) i) (SideFormula (own_set b) j) in
        unfold_pair make (underlying a) (underlying b) w
    | Equal a b => unfold_pair Equal a b w
    | Below a b =>
        if in_six then unfold_pair Below a b w else unfold_pair Equal (Use "∧" [a; b]) a w
    end.

  Fixpoint unfold_from (later : list condition) (last : condition) earlier (w : work) :=
    match later with
    | [] => let? (one, w) := unfold_condition last w in Some (Unfolded (found w) (rev' earlier) one)
    | first :: rest =>
        let? (one, w) := unfold_condition first w in unfold_from rest last (one :: earlier) w
    end.

  Definition unfold_statement (s : statement) : option unfolded :=
    unfold_from (premises s) (conclusion s) [] (Work empty_store Trie.empty 0).
End Claim.
