(** What the checker's verdict means, and the tactics with which an exported file uses it. *)

From Gsix Require Import Six Maps Certificate Checker Statement TableSoundness ReplaySoundness.
Local Open Scope N_scope.

Theorem derivation_sound c steps :
  evidence_of c = Derivation steps -> check c = true -> valid (sequent_of c).
Proof.
  unfold check. intros ->. destruct (table_of c) as [t |] eqn:built; [| easy].
  intros [_ replayed]%andb_true_iff. exact (replay_sound c t steps built replayed).
Qed.

Lemma eval_nodes_sound v ns : forall values formula_at next,
  (forall i, NMap.get Zero values i = eval v (formula_at i)) ->
  forall i, NMap.get Zero (eval_nodes values next ns) i = eval v (with_nodes formula_at next ns i).
Proof.
  induction ns as [| n rest IH]; intros values formula_at next same; simpl; [exact same |].
  apply IH. intros i. rewrite NMap.get_add. destruct (i =? next); [| apply same].
  destruct n; simpl; now rewrite ?same.
Qed.

Theorem countermodel_sound c codes :
  evidence_of c = Countermodel codes -> check c = true -> ~ valid (sequent_of c).
Proof.
  unfold check, check_countermodel. intros ->. destruct (table_of c); [| easy].
  intros [_ checked]%andb_true_iff is_valid. destruct (map_all _ codes) as [given |]; [| easy].
  apply andb_true_iff in checked as [_ none_holds].
  rewrite (root_holds c _ (NMap.get Zero (NMap.of_list given))), is_valid in none_holds; [easy |].
  now apply eval_nodes_sound.
Qed.

Corollary proves_sound s c : proves s c = true -> valid (sequent_meant s).
Proof.
  unfold proves. destruct (evidence_of c) as [steps |] eqn:kind; [| easy].
  intros [->%states_sound checked]%andb_true_iff. exact (derivation_sound c steps kind checked).
Qed.

Corollary refutes_sound s c : refutes s c = true -> ~ valid (sequent_meant s).
Proof.
  unfold refutes. destruct (evidence_of c) as [| codes] eqn:kind; [easy |].
  intros [->%states_sound checked]%andb_true_iff. exact (countermodel_sound c codes kind checked).
Qed.

(* The comparison with the goal is left to [Qed], since unification might unfold every ∘. *)
Ltac conclude_by verdict soundness sequent_in_goal c :=
  let s := read_statement sequent_in_goal in
  let accepted := fresh "accepted" in
  assert (accepted : verdict s c = true)
    by (vm_compute; reflexivity || fail "the certificate does not establish this statement");
  exact_no_check (soundness s c accepted).

(** Proves a goal [valid ([...] ⇒ [...])] from a certificate with a derivation. *)
Ltac prove_by c := lazymatch goal with |- valid ?s => conclude_by proves proves_sound s c end.

(** Proves a goal [~ valid ([...] ⇒ [...])] from a certificate with a countermodel. *)
Ltac refute_by c := lazymatch goal with |- ~ valid ?s => conclude_by refutes refutes_sound s c end.
