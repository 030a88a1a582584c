(** A decoded certificate (SPEC.md, section 4), and the sequent that it is about. Names, limits,
    CBOR and the digest are outside the model. Every number is as in the file, and unchecked. *)

From Gsix Require Import Six.
Local Open Scope N_scope.

Inductive node :=
| BotNode
| TopNode
| NegNode (a : N)
| NablaNode (a : N)
| AndNode (a b : N)
| OrNode (a b : N).

Inductive step :=
| IdentityStep (index : N)
| RuleStep (code index : N)
| LemmaStep (signed_indices : list N)
| WeakenStep (distance : N)
| CutSteps (distances : list N).

Inductive evidence :=
| Derivation (steps : list step)
| Countermodel (codes : list N).

Record certificate := Certificate {
  variable_count : N;
  nodes : list node;
  left_side : list N;
  right_side : list N;
  evidence_of : evidence
}.

Definition node_formula (formula_at : N -> formula) (n : node) : formula :=
  match n with
  | BotNode => ⊥
  | TopNode => ⊤
  | NegNode a => ¬formula_at a
  | NablaNode a => ∇formula_at a
  | AndNode a b => formula_at a ∧ formula_at b
  | OrNode a b => formula_at a ∨ formula_at b
  end.

Fixpoint with_nodes (formula_at : N -> formula) (next : N) (ns : list node) : N -> formula :=
  match ns with
  | [] => formula_at
  | n :: rest =>
      let extended i := if i =? next then node_formula formula_at n else formula_at i in
      with_nodes extended (N.succ next) rest
  end.

(** The formula at an index. It may be exponentially large, so the checker never computes it. *)
Definition formula_of (c : certificate) : N -> formula :=
  with_nodes Var (variable_count c) (nodes c).

Definition sequent_of (c : certificate) : sequent :=
  map (formula_of c) (left_side c) ⇒ map (formula_of c) (right_side c).
