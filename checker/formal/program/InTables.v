(** Decides a claim in a matrix from the facts, by the expansion of TableClaims.v. There values and
    subformulas are numbers, and each subformula has a table of its own. *)

From Coq Require Import PeanoNat.
From Gsix Require Import Maps Meaning Texts Trie Store Subformulas Variables Facts.
From Gsix Require Checker TableClaims.

Definition cell_key : list text -> list N := map (fun t => Npos (code t)).

Definition by_key (given : cells) : Trie.t (list text) :=
  Trie.of_list (map (fun '(key, allowed) => (cell_key key, allowed)) given).

Definition numbered {A} (items : list A) : list (nat * A) := combine (seq 0 (length items)) items.

Definition subformula_at '((i, p) : nat * part) : TableClaims.subformula :=
  match p with
  | Leaf _ => TableClaims.Atom i
  | Branch _ operands => TableClaims.Applied i (map N.to_nat operands)
  end.

Definition numbers_of (all set : list text) : list nat :=
  map fst (filter (fun value => among set (snd value)) (numbered all)).

Definition table_side_formula (all : list text) (one : @side_formula N) : TableClaims.side_formula :=
  TableClaims.SideFormula (option_map (numbers_of all) (own_set one)) (N.to_nat (underlying one)).

Definition table_condition (all : list text) (one : @condition N) : option TableClaims.condition :=
  match one with
  | Entails gamma sigma =>
      Some (TableClaims.Entails (map (table_side_formula all) gamma) (map (table_side_formula all) sigma))
  | Equivalent a b => Some (TableClaims.Equivalent (table_side_formula all a) (table_side_formula all b))
  | Equal a b => Some (TableClaims.Equal (N.to_nat a) (N.to_nat b))
  | Below _ _ => None
  end.

Definition oldest_first (u : unfolded) : list part := rev' (newest_first (parts_of u)).

Definition table_claim (all : list text) (u : unfolded) : option TableClaims.claim :=
  let? earlier := Checker.map_all (table_condition all) (numbered_premises u) in
  let? last := table_condition all (numbered_conclusion u) in
  Some (TableClaims.Claim (map subformula_at (numbered (oldest_first u))) earlier last).

Definition variable_for (i value : nat) : N :=
  variable ("x" ++ decimal_then (binary i) ("_" ++ decimal_then (binary value) [])).

(** Each name is made once, and then shared by the many cells that have it. *)
Definition all_variables (subformula_count value_count : nat) : NMap.t (list N) :=
  NMap.of_list (map (fun i => map (variable_for i) (seq 0 value_count)) (seq 0 subformula_count)).

Definition variable_among (made : NMap.t (list N)) (i value : nat) : N :=
  nth value (NMap.get [] made (binary i)) 0%N.

(** Of the cells of a claim's subformulas, and again of the demands of its sequents, each times the
    number of values. *)
Definition expansion_limit : N := 33554432.

Section Matrix.
  Variables (all : list text) (designated : list (list text * list text)) (given : cells).

  Definition value_named (value : nat) : text := nth value all [].

  Definition table_matrix (parts : list part) : TableClaims.matrix :=
    let (part_at, cell_at) := (NMap.of_list parts, by_key given) in
    let by_numbers := map (fun '(l, r) => (numbers_of all l, numbers_of all r)) designated in
    TableClaims.Matrix (length all) by_numbers (fun i operands =>
      if NMap.find (binary i) part_at is Some (Branch connective _) then
        let key := cell_key (connective :: map value_named operands) in
        numbers_of all (if Trie.find key cell_at is Some set then set else all)
      else []).

  Definition is_a_matrix : bool :=
    present all && distinct all
    && forallb (fun '(_, set) => present set && forallb (among all) set) given.

  Definition expansion_size (parts : list part) : N :=
    let count := binary (length all) in
    fold_left (fun sum p => sum + count * count ^ binary (length (operands_of p)))%N parts 0%N.

  (** Each designation repeats the demands of a sequent, so a short line can ask for many. *)
  Definition sequents_size (u : unfolded) : N :=
    let demands (one : @condition N) :=
      match one with Entails gamma sigma => length gamma + length sigma | Equivalent _ _ => 4 | _ => 0 end in
    let sum := fold_left (fun sum one => sum + demands one) (numbered_conclusion u :: numbered_premises u) 0 in
    (binary sum * binary (length designated) * binary (length all))%N.

  (** Gives nothing past the limit. *)
  Definition decide_in_tables (known : facts) (is_valid : bool) (u : unfolded) : option bool :=
    let? c := table_claim all u in
    let parts := oldest_first u in
    if is_a_matrix && (N.max (expansion_size parts) (sequents_size u) <=? expansion_limit)%N then
      let made := all_variables (length parts) (length all) in
      let expanded := TableClaims.expansion (table_matrix parts) (variable_among made) c in
      Some (knows known (place_of_variable (formulas known)) is_valid expanded)
    else None.
End Matrix.
