(** Compares a statement with a certificate's sequent. Each ∘ or • doubles a [formula], and a
    function cannot see the sharing, so the comparison works on the statement as it is written. *)

From Gsix Require Import Six Certificate Checker.
Local Open Scope N_scope.

Inductive written :=
| WrittenVar (index : N)
| WrittenBot
| WrittenTop
| WrittenNeg (a : written)
| WrittenNabla (a : written)
| WrittenDelta (a : written)
| WrittenCirc (a : written)
| WrittenBullet (a : written)
| WrittenAnd (a b : written)
| WrittenOr (a b : written).

Record statement := Statement { written_left : list written; written_right : list written }.

Fixpoint formula_meant (w : written) : formula :=
  match w with
  | WrittenVar index => Var index
  | WrittenBot => ⊥
  | WrittenTop => ⊤
  | WrittenNeg a => ¬formula_meant a
  | WrittenNabla a => ∇formula_meant a
  | WrittenDelta a => Δ formula_meant a
  | WrittenCirc a => ∘formula_meant a
  | WrittenBullet a => •formula_meant a
  | WrittenAnd a b => formula_meant a ∧ formula_meant b
  | WrittenOr a b => formula_meant a ∨ formula_meant b
  end.

(* Coq must unfold this first when it compares terms: unfolding ∘ first takes exponential time. *)
Strategy expand [formula_meant].

Definition sequent_meant (s : statement) : sequent :=
  map formula_meant (written_left s) ⇒ map formula_meant (written_right s).

Fixpoint find_written (variables : N) (t : table) (w : written) : option N :=
  let find := find_written variables t in
  let neg := find_unary t NegNode in
  let nabla := find_unary t NablaNode in
  let circ a := neg (nabla (find_binary t AndNode a (neg a))) in
  match w with
  | WrittenVar index => if index <? variables then Some index else None
  | WrittenBot => find_node t BotNode
  | WrittenTop => find_node t TopNode
  | WrittenNeg a => neg (find a)
  | WrittenNabla a => nabla (find a)
  | WrittenDelta a => neg (nabla (neg (find a)))
  | WrittenCirc a => circ (find a)
  | WrittenBullet a => neg (circ (find a))
  | WrittenAnd a b => find_binary t AndNode (find a) (find b)
  | WrittenOr a b => find_binary t OrNode (find a) (find b)
  end.

Fixpoint same_side (find : written -> option N) (ws : list written) (side : list N) : bool :=
  match ws, side with
  | [], [] => true
  | w :: ws', i :: side' =>
      match find w with Some found => (found =? i) && same_side find ws' side' | None => false end
  | _, _ => false
  end.

(** The statement lists the formulas of the certificate's sides, in their order. *)
Definition states (s : statement) (c : certificate) : bool :=
  match table_of c with
  | None => false
  | Some t =>
      let same := same_side (find_written (variable_count c) t) in
      same (written_left s) (left_side c) && same (written_right s) (right_side c)
  end.

Definition proves (s : statement) (c : certificate) : bool :=
  match evidence_of c with Derivation _ => states s c && check c | Countermodel _ => false end.

Definition refutes (s : statement) (c : certificate) : bool :=
  match evidence_of c with Countermodel _ => states s c && check c | Derivation _ => false end.

(** The tactics read a [statement] off a sequent in the notation. They need no trust, since [Qed]
    compares its meaning with the theorem. Their terms are untyped, which keeps them linear. *)

Ltac read_formula f :=
  lazymatch f with
  | Var ?index => uconstr:(WrittenVar index)
  | Bot => uconstr:(WrittenBot)
  | Top => uconstr:(WrittenTop)
  | Neg ?a => let x := read_formula a in uconstr:(WrittenNeg x)
  | Nabla ?a => let x := read_formula a in uconstr:(WrittenNabla x)
  | Delta ?a => let x := read_formula a in uconstr:(WrittenDelta x)
  | Circ ?a => let x := read_formula a in uconstr:(WrittenCirc x)
  | Bullet ?a => let x := read_formula a in uconstr:(WrittenBullet x)
  | And ?a ?b => let x := read_formula a in let y := read_formula b in uconstr:(WrittenAnd x y)
  | Or ?a ?b => let x := read_formula a in let y := read_formula b in uconstr:(WrittenOr x y)
  | _ => let body := eval red in f in read_formula body
  end.

Ltac read_side side :=
  lazymatch side with
  | [] => uconstr:(@nil written)
  | ?f :: ?rest =>
      let x := read_formula f in let xs := read_side rest in uconstr:(@cons written x xs)
  end.

Ltac read_statement s :=
  lazymatch s with
  | Sequent ?l ?r => let x := read_side l in let y := read_side r in constr:(Statement x y)
  end.
