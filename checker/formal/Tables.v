(** A claim about a matrix is true exactly when its expansion is valid, and the valuations of its
    subformulas say the same of it as those of all formulas. *)

From Coq Require Import Lia Wf_nat.
From Gsix Require Import Six TableClaims.

(** * On ∧, ∨, ⊤ and ⊥, being designated is classical *)

Definition accepted (w : valuation) (f : formula) : Prop := designated (eval w f) = true.

Lemma accepted_and w a b : accepted w (a ∧ b) <-> accepted w a /\ accepted w b.
Proof. unfold accepted. rewrite <- andb_true_iff. cbn. now destruct (eval w a), (eval w b). Qed.

Lemma accepted_or w a b : accepted w (a ∨ b) <-> accepted w a \/ accepted w b.
Proof. unfold accepted. rewrite <- orb_true_iff. cbn. now destruct (eval w a), (eval w b). Qed.

Lemma accepted_conjunction w fs : accepted w (conjunction fs) <-> Forall (accepted w) fs.
Proof.
  destruct fs as [|first rest]; [now split|]. rewrite Forall_cons_iff. cbn. revert first.
  induction rest as [|f rest IH]; intros first; cbn; [intuition|].
  rewrite IH, accepted_and, Forall_cons_iff. tauto.
Qed.

Lemma accepted_disjunction w fs : accepted w (disjunction fs) <-> Exists (accepted w) fs.
Proof.
  destruct fs as [|first rest]; [now split|]. rewrite Exists_cons. cbn. revert first.
  induction rest as [|f rest IH]; intros first; cbn; [rewrite Exists_nil; tauto|].
  rewrite IH, accepted_or, Exists_cons. tauto.
Qed.

Lemma holds_by_acceptance w s :
  holds w s = true <-> (Forall (accepted w) (antecedent s) -> Exists (accepted w) (succedent s)).
Proof.
  unfold holds, accepted. rewrite orb_true_iff, Exists_exists, <- existsb_exists.
  induction (antecedent s) as [|f fs IH]; cbn; [rewrite Forall_nil_iff; intuition discriminate|].
  rewrite Forall_cons_iff. destruct (designated (eval w f)); cbn; intuition discriminate.
Qed.

(** * Sets of values, and numbered subformulas *)

Lemma member_true set value : member set value = true <-> In value set.
Proof.
  unfold member. rewrite existsb_exists. split.
  - now intros (other & listed & ->%Nat.eqb_eq).
  - exists value. auto using Nat.eqb_refl.
Qed.

Lemma in_range limit i : In i (seq 0 limit) <-> i < limit.
Proof. rewrite in_seq. lia. Qed.

Lemma in_outside m set value : In value (outside m set) <-> value < value_count m /\ ~ In value set.
Proof.
  unfold outside, all_values.
  now rewrite filter_In, in_range, negb_true_iff, <- member_true, not_true_iff_false.
Qed.

Lemma in_all_tuples m values :
  Forall (fun value => value < value_count m) values -> In values (all_tuples m (length values)).
Proof.
  induction 1 as [|value values]; [now left|].
  apply in_flat_map. exists value. split; [now apply in_range | now apply in_map].
Qed.

Lemma tuple_length m arity : forall values, In values (all_tuples m arity) -> length values = arity.
Proof.
  induction arity; intros values; [now intros [<-|[]]|].
  intros (value & _ & (rest & <- & listed)%in_map_iff)%in_flat_map. cbn. auto.
Qed.

Lemma in_numbered c i s :
  In (i, s) (numbered c) <-> i < count c /\ nth i (subformulas c) (Atom 0) = s.
Proof.
  assert (size : length (numbered c) = count c).
  { unfold numbered. rewrite combine_length, seq_length. apply Nat.min_id. }
  assert (entry : forall j, j < count c ->
    nth j (numbered c) (0, Atom 0) = (j, nth j (subformulas c) (Atom 0))).
  { intros. unfold numbered. now rewrite combine_nth, seq_nth by auto using seq_length. }
  split.
  - intros (j & listed & found)%(In_nth _ _ (0, Atom 0)). rewrite size in listed.
    rewrite entry in found by assumption. now injection found as <- <-.
  - intros [listed <-]. rewrite <- entry by assumption. apply nth_In. lia.
Qed.

Lemma operand_listed c i table operands : well_formed c ->
  In (i, Applied table operands) (numbered c) -> forall j, In j operands -> j < count c.
Proof.
  intros formed entry j operand. pose proof (operands_earlier c formed _ _ _ entry j operand).
  apply in_numbered in entry. lia.
Qed.

Definition within (limit : nat) (c : condition) : Prop := forall i, In i (mentioned c) -> i < limit.

Lemma conditions_within c : well_formed c ->
  within (count c) (conclusion c) /\ forall p, In p (premises c) -> within (count c) p.
Proof.
  intros [_ listed]. split; [|intros p ?]; intros i ?;
    apply listed, in_flat_map; eauto with datatypes.
Qed.

(** * Failures say what they should *)

Definition met (v : nat -> nat) (d : demand) : Prop := In (v (fst d)) (snd d).

Definition avoids (v : nat -> nat) (fs : list (list demand)) : Prop :=
  forall failure, In failure fs -> ~ Forall (met v) failure.

Definition about (limit : nat) (fs : list (list demand)) : Prop :=
  forall failure d, In failure fs -> In d failure -> fst d < limit.

Lemma avoids_flat_map {A} v (f : A -> list (list demand)) items :
  avoids v (flat_map f items) <-> forall item, In item items -> avoids v (f item).
Proof. unfold avoids. setoid_rewrite in_flat_map. firstorder. Qed.

Lemma about_flat_map {A} limit (f : A -> list (list demand)) items :
  (forall item, In item items -> about limit (f item)) -> about limit (flat_map f items).
Proof. intros each failure d (item & listed & ?)%in_flat_map. now apply (each item). Qed.

Lemma holds_unless_failure m v gammas sigmas on_left on_right :
  (forall one, In one sigmas -> v (underlying one) < value_count m) ->
  (Forall (fun one => In (v (underlying one)) (set_for on_left one)) gammas ->
   Exists (fun one => In (v (underlying one)) (set_for on_right one)) sigmas)
  <-> ~ Forall (met v) (entailment_failure m gammas sigmas (on_left, on_right)).
Proof.
  intros values. unfold entailment_failure, met. rewrite Forall_app, !Forall_map. cbn.
  assert (none : Forall (fun one => In (v (underlying one)) (outside m (set_for on_right one))) sigmas
    <-> ~ Exists (fun one => In (v (underlying one)) (set_for on_right one)) sigmas).
  { rewrite <- Forall_Exists_neg, !Forall_forall. setoid_rewrite in_outside. firstorder. }
  destruct (Exists_dec _ sigmas
    (fun one => in_dec Nat.eq_dec (v (underlying one)) (set_for on_right one))); tauto.
Qed.

Lemma entails_unless_failure m v gammas sigmas :
  (forall one, In one sigmas -> v (underlying one) < value_count m) ->
  entails m v gammas sigmas
  <-> Forall (fun failure => ~ Forall (met v) failure) (entailment_failures m gammas sigmas).
Proof.
  intros values. unfold entails, entailment_failures. rewrite Forall_map, Forall_forall. split.
  - intros each [on_left on_right] listed. apply holds_unless_failure; [assumption|]. now apply each.
  - intros each on_left on_right listed. apply (holds_unless_failure m); auto.
Qed.

Lemma satisfies_unless_failure m v c : (forall i, In i (mentioned c) -> v i < value_count m) ->
  satisfies m v c <-> avoids v (failures m c).
Proof.
  intros values. unfold avoids. rewrite <- Forall_forall.
  destruct c as [gammas sigmas|a b|a b]; cbn [satisfies failures mentioned] in *.
  - apply entails_unless_failure. auto using in_map with datatypes.
  - now rewrite Forall_app, !entails_unless_failure by (intros i [<-|[]]; auto with datatypes).
  - rewrite Forall_map, Forall_forall. unfold met, all_values.
    do 2 setoid_rewrite Forall_cons_iff. cbn [fst snd]. setoid_rewrite in_outside.
    setoid_rewrite in_range. cbn in *. split; [intuition congruence|].
    intros avoided. destruct (Nat.eq_dec (v a) (v b)); [assumption|].
    destruct (avoided (v a)); intuition.
Qed.

Lemma failures_about m limit c : within limit c -> about limit (failures m c).
Proof.
  intros inside failure d listed demanded. apply inside.
  destruct c; cbn [failures mentioned] in *.
  - apply in_map_iff in listed as (designation & <- & _).
    apply in_app_or in demanded as [(i & <- & ?)%in_map_iff|(i & <- & ?)%in_map_iff];
      apply (in_map underlying); auto with datatypes.
  - apply in_app_or in listed as [(? & <- & _)%in_map_iff|(? & <- & _)%in_map_iff];
      destruct demanded as [<-|[<-|[]]]; cbn; auto.
  - apply in_map_iff in listed as (value & <- & _). destruct demanded as [<-|[<-|[]]]; cbn; auto.
Qed.

Lemma operands_are_met v operands : forall values, length values = length operands ->
  Forall (met v) (operands_are operands values) <-> values = map v operands.
Proof.
  unfold operands_are.
  induction operands as [|j operands IH]; intros [|value values] same; try discriminate.
  { split; constructor. }
  cbn. rewrite Forall_cons_iff, IH by now injection same. unfold met. cbn. intuition congruence.
Qed.

Lemma cell_unless_failure m v i table operands :
  v i < value_count m -> (forall j, In j operands -> v j < value_count m) ->
  In (v i) (cell m table (map v operands))
  <-> avoids v (cell_failures m (i, Applied table operands)).
Proof.
  intros is_value are_values. unfold avoids. rewrite <- Forall_forall. cbn.
  rewrite Forall_map, Forall_forall. split.
  - intros allowed values same%tuple_length [operands_met last%Forall_inv]%Forall_app.
    apply operands_are_met in operands_met as ->; [|assumption]. now apply in_outside in last.
  - intros avoided. destruct (in_dec Nat.eq_dec (v i) (cell m table (map v operands))); [easy|].
    destruct (avoided (map v operands)).
    + rewrite <- (map_length v). now apply in_all_tuples, Forall_map, Forall_forall.
    + apply Forall_app. split; [now apply operands_are_met; [apply map_length|]|].
      repeat constructor. now apply in_outside.
Qed.

(** The failures behind the first two kinds of formula on the right. *)
Definition forbidden (m : matrix) (c : claim) : list (list demand) :=
  flat_map (cell_failures m) (numbered c) ++ flat_map (failures m) (premises c).

Lemma forbidden_about m c : well_formed c -> about (count c) (forbidden m c).
Proof.
  intros formed failure d [listed|listed]%in_app_or; revert failure d listed; apply about_flat_map.
  - intros [i [name|table operands]] entry failure d; [easy|].
    intros (values & <- & _)%in_map_iff [demanded|[<-|[]]]%in_app_or.
    + destruct d. apply in_combine_l in demanded. eauto using operand_listed.
    + now apply in_numbered in entry.
  - intros p listed. now apply failures_about, conditions_within.
Qed.

Lemma avoids_forbidden m c v : well_formed c -> (forall i, i < count c -> v i < value_count m) ->
  avoids v (forbidden m c) <-> respects_tables m c v /\ Forall (satisfies m v) (premises c).
Proof.
  intros formed values.
  assert (cells : avoids v (flat_map (cell_failures m) (numbered c)) <-> respects_tables m c v).
  { rewrite avoids_flat_map. split.
    - intros avoided. split; [assumption|]. intros i table operands entry.
      apply cell_unless_failure; eauto using operand_listed.
      now apply in_numbered in entry as [?%values _].
    - intros [_ obeyed] [i [name|table operands]] entry; [easy|].
      apply cell_unless_failure; eauto using operand_listed.
      now apply in_numbered in entry as [?%values _]. }
  assert (conditions : avoids v (flat_map (failures m) (premises c))
    <-> Forall (satisfies m v) (premises c)).
  { rewrite avoids_flat_map, Forall_forall. destruct (conditions_within c formed) as [_ inside].
    split; intros each p listed; apply satisfies_unless_failure; auto;
      intros i ?; now apply values, (inside p). }
  rewrite <- cells, <- conditions. unfold avoids, forbidden. setoid_rewrite in_app_iff.
  clear. firstorder.
Qed.

(** * Between the valuations of a claim and those of Six *)

Section Correctness.
  Context (m : matrix) (x : nat -> nat -> N) (c : claim).

  Lemma accepted_value_in w i set : accepted w (value_in m x (i, set)) <->
    exists value, value < value_count m /\ In value set /\ accepted w (Var (x i value)).
  Proof.
    unfold value_in, all_values. rewrite accepted_disjunction, Exists_map, Exists_exists.
    setoid_rewrite filter_In. setoid_rewrite in_range. setoid_rewrite member_true. firstorder.
  Qed.

  Lemma expansion_holds w : holds w (expansion m x c) = true <->
    ((forall i, i < count c -> accepted w (value_in m x (i, all_values m))) ->
     (exists failure, In failure (forbidden m c) /\ accepted w (all_met m x failure))
     \/ forall failure, In failure (failures m (conclusion c)) ->
        accepted w (some_missed m x failure)).
  Proof.
    rewrite holds_by_acceptance. cbn [expansion antecedent succedent].
    rewrite app_assoc, <- map_app, Exists_app, Exists_cons, Exists_nil, accepted_conjunction.
    rewrite Exists_map, Exists_exists, !Forall_map, !Forall_forall. setoid_rewrite in_range.
    unfold forbidden. tauto.
  Qed.

  Lemma accepted_all_met w failure :
    accepted w (all_met m x failure) <-> forall d, In d failure -> accepted w (value_in m x d).
  Proof. unfold all_met. now rewrite accepted_conjunction, Forall_map, Forall_forall. Qed.

  Lemma accepted_some_missed w failure : accepted w (some_missed m x failure) <->
    exists d, In d failure /\ accepted w (value_in m x (fst d, outside m (snd d))).
  Proof.
    unfold some_missed. rewrite accepted_disjunction, Exists_map, Exists_exists.
    split; intros [[i set] ?]; now exists (i, set).
  Qed.

  (** Other variables of a subformula may be designated too. *)
  Definition chosen_from (w : valuation) (v : nat -> nat) : Prop :=
    forall i, i < count c -> v i < value_count m /\ accepted w (Var (x i (v i))).

  Lemma choice_exists w : (forall i, i < count c -> accepted w (value_in m x (i, all_values m))) ->
    exists v, chosen_from w v.
  Proof.
    intros some.
    pose (candidates i := filter (fun value => designated (w (x i value))) (all_values m)).
    exists (fun i => hd 0 (candidates i)).
    intros i (value & is_value & _ & on)%some%accepted_value_in.
    assert (candidate : In value (candidates i))
      by (apply filter_In; split; [apply in_range|]; easy).
    assert (first : In (hd 0 (candidates i)) (candidates i))
      by (destruct (candidates i); [easy | now left]).
    now apply filter_In in first as [?%in_range ?].
  Qed.

  Lemma accepted_if_met w v d :
    chosen_from w v -> fst d < count c -> met v d -> accepted w (value_in m x d).
  Proof.
    destruct d as [i set]. intros chosen listed%chosen is_met. apply accepted_value_in.
    now exists (v i).
  Qed.

  Lemma met_decidable v d : {met v d} + {~ met v d}.
  Proof. apply in_dec, Nat.eq_dec. Qed.

  Lemma valid_if_true : well_formed c -> true_claim m c -> valid (expansion m x c).
  Proof.
    intros formed is_true w. apply expansion_holds. intros [v chosen]%choice_exists.
    assert (values : forall i, i < count c -> v i < value_count m) by apply chosen.
    destruct (Exists_dec _ (forbidden m c) (Forall_dec _ (met_decidable v))) as [some|none].
    - left. apply Exists_exists in some as (failure & listed & each). rewrite Forall_forall in each.
      exists failure. split; [assumption|]. apply accepted_all_met. intros d demanded.
      apply (accepted_if_met w v); auto. now apply (forbidden_about m c formed failure).
    - right. rewrite <- Forall_Exists_neg, Forall_forall in none.
      apply (avoids_forbidden m c v formed values) in none as [respects satisfied].
      destruct (conditions_within c formed) as [inside _].
      apply (is_true v respects), satisfies_unless_failure in satisfied; [|auto].
      intros failure listed. apply accepted_some_missed.
      pose proof (neg_Forall_Exists_neg (met_decidable v) (satisfied failure listed)) as missed.
      apply Exists_exists in missed as (d & demanded & missed). exists d. split; [assumption|].
      pose proof (failures_about m _ _ inside failure d listed demanded).
      apply (accepted_if_met w v); auto. apply in_outside. auto.
  Qed.

  Definition encoding (v : nat -> nat) : valuation := fun index =>
    if in_dec N.eq_dec index (map (fun i => x i (v i)) (seq 0 (count c))) then One else Zero.

  Lemma encoding_chosen v : respects_tables m c v -> chosen_from (encoding v) v.
  Proof.
    intros [values _] i listed. split; [auto|]. unfold accepted, encoding. cbn.
    destruct in_dec as [|[]]; [easy|]. now apply (in_map (fun i => x i (v i))), in_range.
  Qed.

  Lemma met_if_accepted v d : injective_numbering m x c -> respects_tables m c v ->
    fst d < count c -> accepted (encoding v) (value_in m x d) -> met v d.
  Proof.
    destruct d as [i set]. intros injective [values _] listed.
    intros (value & is_value & allowed & on)%accepted_value_in.
    unfold accepted, encoding in on. cbn in on. destruct in_dec as [found|]; [|discriminate].
    apply in_map_iff in found as (j & same & ?%in_range).
    now apply injective in same as [<- <-]; auto.
  Qed.

  Lemma true_if_valid :
    well_formed c -> injective_numbering m x c -> valid (expansion m x c) -> true_claim m c.
  Proof.
    intros formed injective is_valid v respects satisfied.
    pose proof (gives_values _ _ _ respects) as values.
    destruct (proj1 (expansion_holds _) (is_valid (encoding v)))
      as [(failure & listed & on)|missed].
    - intros i listed. apply (accepted_if_met _ v); auto using encoding_chosen.
      now apply in_range, values.
    - destruct (proj2 (avoids_forbidden m c v formed values) (conj respects satisfied) _ listed).
      rewrite accepted_all_met in on. apply Forall_forall. intros d demanded.
      apply met_if_accepted; auto. now apply (forbidden_about m c formed failure).
    - destruct (conditions_within c formed) as [inside _].
      apply satisfies_unless_failure; [auto|]. intros failure listed. rewrite Forall_forall.
      destruct (proj1 (accepted_some_missed _ _) (missed _ listed)) as (d & demanded & on).
      pose proof (failures_about m _ _ inside failure d listed demanded).
      apply met_if_accepted, in_outside in on as [_ unmet]; auto.
      intros each. exact (unmet (each d demanded)).
  Qed.
End Correctness.

Theorem table_expansion_correct m x c : well_formed c -> injective_numbering m x c ->
  true_claim m c <-> valid (expansion m x c).
Proof. split; auto using valid_if_true. now apply true_if_valid. Qed.
