(** The shape of an exported file. A claim's variables come after its evidence, and all that
    follows them is qualified, so a variable may have any name that Coq allows. *)

From Gsix Require Import Six Certificate Soundness.
Local Open Scope N_scope.

Module claim_de_morgan.
  Module Evidence.
    (* Long lists come in chunks, since Coq is slow on a long literal and may overflow its stack. *)
    Definition nodes_0 := [OrNode 0 1; NegNode 0; NegNode 1; AndNode 3 4; NegNode 5].
    Definition nodes_1 := [NegNode 3; NegNode 4].
    Definition steps_0 := [RuleStep 11 6; LemmaStep [0]; RuleStep 17 7; IdentityStep 0].
    Definition steps_1 :=
      [RuleStep 0 2; WeakenStep 0; CutSteps [0]; RuleStep 17 8; IdentityStep 1].
    Definition certificate :=
      Certificate 2 (List.concat [nodes_0; nodes_1]) [2] [6]
        (Derivation (List.concat [steps_0; steps_1])).
  End Evidence.

  Module Names.
    Definition p := Six.Var 0.
    Definition q := Six.Var 1.
  End Names.
  Import Names.

  Theorem claim : Six.valid ([p ∨ q] ⇒ [¬(¬p ∧ ¬q)]).
  Proof. prove_by Evidence.certificate. Qed.
End claim_de_morgan.

Module claim_explosion.
  Module Evidence.
    Definition certificate := Certificate 2 [NegNode 0] [0; 2] [1] (Countermodel [3; 0]).
  End Evidence.

  Module Names.
    Definition lluvia := Six.Var 0.
    Definition valid := Six.Var 1.
  End Names.
  Import Names.

  Theorem claim : ~ Six.valid ([lluvia; ¬lluvia] ⇒ [valid]).
  Proof. refute_by Evidence.certificate. Qed.
End claim_explosion.
