(** InSix.v decides rightly. On the way, the S6 of Meaning.v is shown to be that of Six.v. *)

From Coq Require Import Lia PeanoNat.
From Gsix Require Import Meaning Texts Store Subformulas Variables Facts.
From Gsix Require Import Six Maps Checker TableSoundness Claims Expansion InSix.
From Gsix Require Tables.
Local Open Scope N_scope.

(** * What the claim says *)

Lemma in_S6_agrees v connective operands :
  in_S6 connective (map (fun f => value_name (eval v f)) operands)
    = value_name (eval v (in_six connective operands)).
Proof.
  destruct operands as [| a [| b [|]]]; cbn [map in_S6 in_six]; destruct (connective == _);
    try reflexivity;
    cbn [eval]; destruct (eval v a); try reflexivity; now destruct (eval v b).
Qed.

Lemma value_name_injective x y : value_name x = value_name y <-> x = y.
Proof. now destruct x, y. Qed.

Lemma designated_by_name x : In (value_name x) ["b"; "2/3"; "1"] <-> designated x = true.
Proof. rewrite <- among_true. now destruct x. Qed.

Section Agreement.
  Variables (names : list text) (r : range) (u : unfolded).
  Hypothesis named : range_named names = Some r.
  Hypothesis no_sets : forallb has_no_set (numbered_conclusion u :: numbered_premises u) = true.

  Let m := matrix_of (InSix names).
  Let real := fun i => of_six (formula_in (parts_of u) i).

  Lemma in_range t : In t names <-> exists x, value_name x = t /\ In x (values_of r).
  Proof.
    apply find_some in named as [_ [[_ inside]%andb_true_iff outside]%andb_true_iff].
    rewrite forallb_forall in inside, outside. rewrite <- in_map_iff.
    split; intros member; apply among_true; auto.
  Qed.

  Section OneValuation.
    Variables (w : Meaning.formula -> text) (v : valuation).
    Hypothesis alike : forall f, w f = value_name (eval v (of_six f)).

    Let value_of i := w (formula_in (parts_of u) i).

    Lemma entails_holds gamma sigma : forallb is_bare gamma = true -> forallb is_bare sigma = true ->
      entails m value_of gamma sigma
      <-> holds v (map real (map underlying gamma) ⇒ map real (map underlying sigma)) = true.
    Proof.
      rewrite !forallb_forall. intros bare_left bare_right. set (met := is_met value_of ["b"; "2/3"; "1"]).
      assert (each : forall one, is_bare one = true ->
        met one <-> Tables.accepted v (real (underlying one))).
      { intros [[|] i]; [easy |]. intros _. unfold met, is_met, value_of. rewrite alike.
        apply designated_by_name. }
      transitivity (Forall met gamma -> Exists met sigma).
      { split; [intros entailed; apply entailed; now left | now intros ? ? ? [[= <- <-] | []]]. }
      rewrite Tables.holds_by_acceptance. cbn [antecedent succedent].
      rewrite !Forall_map, !Exists_map, !Forall_forall, !Exists_exists.
      split; intros entailed lefts; destruct entailed as (one & inside & holds).
      1, 3: intros one inside; apply each; auto.
      all: exists one; split; [assumption | apply each; auto].
    Qed.

    Lemma holds_at_satisfies one : has_no_set one = true ->
      holds_at m (formula_in (parts_of u)) w one <-> satisfies v (condition_with real one).
    Proof.
      destruct one as [gamma sigma | a b | a b | a b]; cbn [holds_at condition_with satisfies];
        intros bare.
      - apply andb_true_iff in bare as [? ?]. now apply entails_holds.
      - apply andb_true_iff in bare as [first second]. fold value_of.
        rewrite !entails_holds by (cbn [forallb]; now rewrite ?first, ?second).
        unfold holds, real. simpl. now do 2 destruct (designated _).
      - now rewrite !alike, value_name_injective.
      - now rewrite !alike, value_name_injective.
    Qed.

    Lemma same_at_valuation :
      (Forall (holds_at m (formula_in (parts_of u)) w) (numbered_premises u)
       -> holds_at m (formula_in (parts_of u)) w (numbered_conclusion u))
      <-> (Forall (satisfies v) (premises (claim_with real r u)) ->
        satisfies v (conclusion (claim_with real r u))).
    Proof.
      cbn [claim_with premises conclusion]. rewrite Forall_map, !Forall_forall.
      pose proof (proj1 (forallb_forall _ _) no_sets) as bare.
      rewrite (holds_at_satisfies (numbered_conclusion u)) by auto with datatypes.
      apply imp_iff_compat_r.
      split; intros each one inside; apply holds_at_satisfies; auto with datatypes.
    Qed.
  End OneValuation.

  Lemma follows_in_six : follows_in m u <-> true_claim (claim_with real r u).
  Proof.
    split.
    - intros follows v inside.
      apply (same_at_valuation (fun f => value_name (eval v (of_six f)))); [easy |].
      apply follows. split.
      + intros name. apply in_range. eexists. split; [reflexivity | apply inside].
      + intros c operands. left. cbn [of_six]. now rewrite <- in_S6_agrees, map_map.
    - intros is_true w [atoms cells].
      set (named_value t := hd Zero (filter (fun x => value_name x == t) Rules.all_values)).
      set (v index := named_value (w (Atom (name_in index)))).
      assert (undone : forall x, named_value (value_name x) = x) by now intros [].
      apply (same_at_valuation w v), is_true.
      + induction f as [name | c operands IH] using formula_induction; cbn [of_six].
        * cbn [eval]. unfold v. rewrite name_in_variable.
          destruct (proj1 (in_range _) (atoms name)) as (x & <- & _).
          now rewrite undone.
        * destruct (cells c operands) as [<- | []]. rewrite <- in_S6_agrees, map_map. f_equal.
          now apply map_ext_Forall.
      + intros index. unfold v.
        destruct (proj1 (in_range _) (atoms (name_in index))) as (x & <- & inside).
        now rewrite undone.
  Qed.
End Agreement.

(** * Filling the placeholders of the expansion *)

Section Filling.
  Variable real : N -> formula.
  Let fill := replaced (filled real Var).
  Let fill_all := all_replaced (filled real Var).

  Lemma fill_conclusion r one :
    fill_all (conclusion_sequent r (reduce (condition_with placeholder one)))
    = conclusion_sequent r (reduce (condition_with real one)).
  Proof.
    destruct one as [gamma sigma | a b | a b | a b];
      [| now destruct r, a as [? []], b as [? []] | now destruct r, a, b ..].
    destruct r; unfold fill_all, all_replaced; simpl; unfold prefixed; simpl; rewrite !map_map;
      f_equal; apply map_ext; now intros [? []].
  Qed.

  Lemma fill_premises r u :
    map fill_all (all_premise_sequents (claim_with placeholder r u))
      = all_premise_sequents (claim_with real r u).
  Proof.
    unfold all_premise_sequents. cbn [claim_with premises range_of].
    induction (numbered_premises u) as [| one rest IH]; [reflexivity |]. cbn [map flat_map].
    rewrite map_app, IH. f_equal. pose proof (fill_conclusion r one) as filled_alike.
    destruct one as [gamma sigma | a b | a b | a b];
      [| now destruct r, a as [? []], b as [? []] | now destruct r, a, b ..].
    exact (f_equal (fun s => [s]) filled_alike).
  Qed.

  Lemma fill_folded join fs : (forall a b, fill (join a b) = join (fill a) (fill b)) ->
    forall first, fill (fold_left join fs first) = fold_left join (map fill fs) (fill first).
  Proof. intros commutes. induction fs; intros first; simpl; now rewrite ?IHfs, ?commutes. Qed.

  Lemma fill_expansion variables fresh r u :
    Forall (fun index => N.odd index = false) variables ->
      Forall (fun index => N.odd index = false) fresh ->
    fill_all (expansion variables fresh (claim_with placeholder r u))
      = expansion variables fresh (claim_with real r u).
  Proof.
    intros are_names are_fresh. unfold expansion. rewrite <- fill_premises.
    cbn [claim_with range_of conclusion]. rewrite <- fill_conclusion.
    generalize (all_premise_sequents (claim_with placeholder r u)). intros sequents.
    unfold fill_all at 1, all_replaced. cbn [antecedent succedent]. rewrite !map_app. fold fill.
    f_equal; f_equal; [f_equal |].
    2: { destruct r; try reflexivity. cbn [added_for_range]. rewrite map_map. apply map_ext_Forall.
         revert are_names. apply Forall_impl. intros p even. unfold fill, filled. simpl.
         now rewrite even. }
    all: revert sequents; induction are_fresh as [| h rest even _ IH]; intros [| s others];
      try reflexivity;
      cbn [combine map added_left added_right]; rewrite IH, fill_folded by reflexivity;
      unfold fill at 2, filled; simpl; now rewrite even.
  Qed.
End Filling.

(** * The lookup, and the variables *)

Lemma in_six_replaced by_variable connective operands :
  replaced by_variable (in_six connective (map Var operands))
    = in_six connective (map by_variable operands).
Proof. destruct operands as [| ? [| ? [|]]]; cbn [map in_six]; now destruct (connective == _). Qed.

Lemma places_in_sound t parts : fst (places_in t parts) = N.of_nat (length parts) /\ forall own i,
  NMap.find own (snd (places_in t parts)) = Some i ->
  own < N.of_nat (length parts) /\ index_in t (of_six (formula_among parts own)) = Some i.
Proof.
  induction parts as [| p earlier IH]; cbn [places_in fold_right].
  { split; [reflexivity |]. intros own i. cbn [snd]. now rewrite NMap.find_empty. }
  fold (places_in t earlier). destruct (places_in t earlier) as [next places].
  cbn [fst snd length] in *.
  destruct IH as [-> IH]. split; [lia |]. intros own i. cbn [formula_among].
  destruct (match p with Leaf _ => _ | _ => _ end) as [j |] eqn:found; rewrite ?NMap.find_add;
    destruct (N.eqb_spec own (N.of_nat (length earlier))) as [-> |];
      try (intros []%IH; split; solve [auto | lia]).
  intros [= <-]. split; [lia |]. destruct p; [exact found |]. cbn [part_formula of_six].
  rewrite map_map, <- in_six_replaced. rewrite look_up_found in found.
  revert found. apply found_replaced; [now intros ? ? | now intros ? ? []%IH].
Qed.

Lemma within_parts variables parts : incl (variables_in parts) variables ->
  forall i, within variables (of_six (formula_among parts i)).
Proof.
  induction parts as [| p earlier IH]; [easy |]. intros [own others]%incl_app_inv i.
  specialize (IH others).
  cbn [formula_among]. destruct (i =? _); [| apply IH].
  destruct p as [| c [| ? [| ? [|]]]]; [apply own; now left | ..];
    cbn [part_formula of_six map in_six]; destruct (c == _); simpl; auto.
Qed.

Lemma fresh_for_sound variables needed fresh : fresh_for variables needed = Some fresh ->
  NoDup fresh /\ (forall h, In h fresh -> ~ In h variables) /\ (needed <= length fresh)%nat
  /\ Forall (fun index => N.odd index = false) fresh.
Proof.
  unfold fresh_for. destruct needed; [intros [= <-]; repeat split; auto using NoDup_nil |].
  cbn [Nat.eqb]. set (numbers := seq _ _). clearbody numbers. destruct (_ && _) eqn:checked; [| easy].
  intros [= <-].
  apply andb_true_iff in checked as [[different absent]%all_new_sound enough%Nat.leb_le].
  repeat split; auto.
  - intros h missing%absent member. now rewrite (proj2 (NSet.has_add_all _ _ _)) in missing by auto.
  - apply Forall_forall. now intros h [(k & <- & _)%in_map_iff _]%filter_In.
Qed.

Lemma refused_with one other r u : refused (claim_with one r u) = refused (claim_with other r u).
Proof.
  destruct r; try reflexivity. unfold refused. simpl.
  f_equal; [now destruct (numbered_conclusion u) | f_equal].
  induction (numbered_premises u) as [| [] rest IH]; simpl; auto.
Qed.

Theorem decide_in_six_sound known names is_valid u :
  all_true known -> decide_in_six known names is_valid u = Some true ->
  if is_valid then follows_in (matrix_of (InSix names)) u
  else ~ follows_in (matrix_of (InSix names)) u.
Proof.
  intros trusted. unfold decide_in_six. destruct (range_named names) as [r |] eqn:named; [| easy].
  destruct (forallb has_no_set _) eqn:no_sets; [cbn [negb] | easy].
  destruct (fresh_for _ _) as [fresh |] eqn:chosen; [| easy].
  destruct (refused _) eqn:accepted; [easy |].
  set (real i := of_six (formula_in (parts_of u) i)). intros [= verdict].
  apply fresh_for_sound in chosen as (different & outside & enough & even).
  apply (knows_sound _ _ (filled real Var)) in verdict; [| assumption |].
  2: { intros index i. unfold filled.
       destruct (N.odd index); [now intros []%places_in_sound | easy]. }
  rewrite fill_expansion in verdict; [| | assumption].
  2: { apply Forall_forall.
       intros index ([] & _ & member)%in_flat_map; simpl in member; now intuition subst. }
  assert (inside : forall one,
    condition_within (variables_in (newest_first (parts_of u))) (condition_with real one)).
  { pose proof (within_parts _ (newest_first (parts_of u)) (incl_refl _)) as each.
    intros []; split; cbn [antecedent succedent]; rewrite ?Forall_map, ?Forall_forall; intros;
      apply each. }
  assert (equivalent : follows_in (matrix_of (InSix names)) u
    <-> valid (expansion (variables_in (newest_first (parts_of u))) fresh (claim_with real r u))).
  { rewrite (follows_in_six _ _ _ named no_sets).
    apply expansion_correct; [| now rewrite <- accepted; apply refused_with].
    split; auto.
    - apply Forall_map, Forall_forall. auto.
    - apply inside.
    - fold real. now rewrite <- fill_premises, map_length. }
  destruct is_valid; now rewrite equivalent.
Qed.
