(** Prints the rule table in the words of SPEC.md, so that it can be compared with other copies. *)

From Coq Require String.
From Gsix Require Import Six Rules.
Import String.StringSyntax.

Section Text.
  Local Open Scope string_scope.
  Local Infix "++" := String.append : string_scope.

  (** An operand that is a conjunction or a disjunction always gets brackets. *)
  Fixpoint pattern_text (is_operand : bool) (pattern : formula) : String.string :=
    let bracket text := if is_operand then "(" ++ text ++ ")" else text in
    match pattern with
    | Var variable => assign "α" "β" variable
    | ⊥ => "⊥"
    | ⊤ => "⊤"
    | ¬a => "¬" ++ pattern_text true a
    | ∇a => "∇" ++ pattern_text true a
    | a ∧ b => bracket (pattern_text true a ++ " ∧ " ++ pattern_text true b)
    | a ∨ b => bracket (pattern_text true a ++ " ∨ " ++ pattern_text true b)
    end.

  Definition sequent_text (s : sequent) : String.string :=
    let words side :=
      match side with [] => [] | _ => [String.concat ", " (map (pattern_text false) side)] end in
    String.concat " " (List.concat [words (antecedent s); ["⇒"]; words (succedent s)]).

  (** NAME|CONCLUSION, then |PREMISE for each premise. *)
  Definition rule_text (r : rule) : String.string :=
    String.concat "|" (rule_name r :: map sequent_text (conclusion r :: premises r)).

  Definition rule_table_text : list String.string := map rule_text rules.
End Text.
