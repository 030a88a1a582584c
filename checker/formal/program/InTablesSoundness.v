(** InTables.v decides rightly. The main step is that a valuation of a claim's subformulas extends
    to all formulas, since no cell is empty. *)

From Coq Require Import Lia PeanoNat.
From Gsix Require Import Maps Meaning Texts Trie Store Subformulas Variables Facts InTables.
From Gsix Require Six Checker ReplaySoundness TableClaims Tables.

Lemma in_numbered {A} (items : list A) i x : In (i, x) (numbered items)
  <-> nth_error items i = Some x.
Proof.
  enough (general : forall first,
    In (i, x) (combine (seq first (length items)) items)
      <-> first <= i /\ nth_error items (i - first) = Some x).
  { unfold numbered. rewrite general, Nat.sub_0_r. intuition lia. }
  induction items as [| y rest IH]; intros first; simpl; [now destruct (i - first) |].
  rewrite IH, pair_equal_spec, Nat.sub_succ_r. destruct (i - first) eqn:past; simpl.
  - split; [intros [[<- <-] | []]; [auto | lia] | intros [? [= <-]]; left; split; [lia | auto]].
  - intuition lia.
Qed.

Lemma numbered_map {A B} (f : nat * A -> B) items :
  numbered (map f (numbered items)) = map (fun one => (fst one, f one)) (numbered items).
Proof. unfold numbered. generalize 0. induction items; intros first; simpl; congruence. Qed.

Lemma numbered_length {A} (items : list A) : length (numbered items) = length items.
Proof. unfold numbered. now rewrite combine_length, seq_length, Nat.min_id. Qed.

Lemma nth_error_counted {A} (f : nat -> A) count i :
  i < count -> nth_error (map f (seq 0 count)) i = Some (f i).
Proof.
  intros below. apply map_nth_error.
  now rewrite (nth_error_nth' _ 0), seq_nth by now rewrite ?seq_length.
Qed.

Lemma variables_differ count value_count i j a b :
  i < count -> j < count -> a < value_count -> b < value_count ->
  variable_among (all_variables count value_count) i a
    = variable_among (all_variables count value_count) j b ->
  i = j /\ a = b.
Proof.
  intros ? ? ? ?. unfold variable_among, all_variables, NMap.get.
  rewrite !NMap.find_of_list, !binary_of_nat, !Nat2N.id, !nth_error_counted by assumption.
  erewrite !nth_error_nth by now apply nth_error_counted.
  intros [= [first [= [second _]%decimal_injective]]%decimal_injective]%variable_injective;
    try reflexivity.
  rewrite !binary_of_nat in *. lia.
Qed.

Section Matrix.
  Variables (all : list text) (designated : list (list text * list text)) (given : cells).
  Variables (u : unfolded) (c : TableClaims.claim).
  Hypotheses (checked : is_a_matrix all given = true) (whole : is_whole u).
  Hypothesis converted : table_claim all u = Some c.

  Let m := matrix_of (InTables all designated given).
  Let by_numbers := table_matrix all designated given (oldest_first u).
  Let s := parts_of u.
  Let name := value_named all.

  Lemma different : NoDup all.
  Proof. unfold is_a_matrix in checked. rewrite !andb_true_iff in checked. now apply distinct_NoDup.
  Qed.

  Lemma cell_filled connective xs : cell m connective xs <> [] /\ incl (cell m connective xs) all.
  Proof.
    unfold is_a_matrix in checked. rewrite !andb_true_iff in checked.
    destruct checked as [[some _] each].
    clear - some each. cbn [m matrix_of cell].
    induction given as [| [key set] rest IH]; cbn [fold_right forallb fst snd] in *.
    - split; [now destruct all | easy].
    - rewrite !andb_true_iff, forallb_forall in each. destruct (same_list _ _); [| now apply IH].
      split; [now destruct set | intros v member; now apply among_true, each].
  Qed.

  Lemma in_numbers set value : In value (numbers_of all set)
    <-> value < length all /\ In (name value) set.
  Proof.
    unfold numbers_of. rewrite in_map_iff. split.
    - intros ([k t] & <- & [found%in_numbered member%among_true]%filter_In).
      unfold name, value_named. simpl.
      rewrite (nth_error_nth _ _ _ found). split; [apply nth_error_Some; congruence | assumption].
    - intros [below member]. exists (value, name value). rewrite filter_In, in_numbered, among_true.
      repeat split; [now apply nth_error_nth' | assumption].
  Qed.

  Lemma part_at p i : place_of part_key s p = Some i
    <-> nth_error (oldest_first u) (N.to_nat i) = Some p.
  Proof. unfold oldest_first. rewrite rev'_rev. apply whole. Qed.

  Lemma cell_by_numbers i connective operands values :
    place_of part_key s (Branch connective operands) = Some i ->
    TableClaims.cell by_numbers (N.to_nat i) values
      = numbers_of all (cell m connective (map name values)).
  Proof.
    intros found%part_at. cbn [by_numbers table_matrix TableClaims.cell].
    rewrite NMap.find_of_list, binary_of_nat, Nat2N.id, found. f_equal. cbn [m matrix_of cell].
    fold name.
    generalize (connective :: map name values). intros key. unfold by_key. clear.
    induction given as [| [other set] rest IH]; cbn [map Trie.of_list fold_right fst snd];
      [now rewrite Trie.find_empty |].
    rewrite Trie.find_add.
    destruct (same_list key other) as [-> | differs]; [now rewrite same_refl |].
    case same_spec; [| auto]. intros equal. destruct differs. clear IH. revert other equal.
    induction key; intros [|] [=]; f_equal; auto using code_injective.
  Qed.

  Lemma subformulas_are : TableClaims.subformulas c = map subformula_at (numbered (oldest_first u)).
  Proof.
    unfold table_claim in converted.
    destruct (Checker.map_all _ _); [destruct (table_condition _ _) |]; try easy.
    now injection converted as <-.
  Qed.

  Lemma count_is : TableClaims.count c = N.to_nat (size s).
  Proof.
    unfold TableClaims.count, oldest_first. rewrite subformulas_are, map_length, numbered_length.
    unfold oldest_first. rewrite rev'_rev, rev_length. symmetry. apply whole.
  Qed.

  Lemma applied_at i table numbers :
    In (i, TableClaims.Applied table numbers) (TableClaims.numbered c)
    <-> exists connective operands, place_of part_key s (Branch connective operands)
      = Some (N.of_nat i)
        /\ table = i /\ numbers = map N.to_nat operands.
  Proof.
    change (TableClaims.numbered c) with (numbered (TableClaims.subformulas c)).
    rewrite subformulas_are, numbered_map, in_map_iff. setoid_rewrite part_at. rewrite Nat2N.id.
    split.
    - intros ([j [|]] & equal & found%in_numbered); inversion equal; subst; eauto.
    - intros (connective & operands & found%in_numbered & -> & ->). eexists.
      now split; [| exact found].
  Qed.

  Lemma conditions_are :
    Forall2 (fun one theirs => within_store s one /\ table_condition all one = Some theirs)
    (numbered_conclusion u :: numbered_premises u)
        (TableClaims.conclusion c :: TableClaims.premises c).
  Proof.
    unfold table_claim in converted. destruct (Checker.map_all _ _) eqn:each; [| easy].
    destruct (table_condition _ _) eqn:last; [| easy].
    injection converted as <-.
    apply (ReplaySoundness.map_all_related _ _ (fun _ _ found => found)) in each.
    destruct whole as [_ [? inside]%Forall_cons_iff]. constructor; [auto |]. simpl.
    clear - each inside.
    induction each; inversion inside; auto.
  Qed.

  Lemma is_well_formed : TableClaims.well_formed c.
  Proof.
    split.
    - intros i table numbers (connective & operands & found & _ & ->)%applied_at j
          (k & <- & member)%in_map_iff.
      apply whole in found as [earlier _]. rewrite Forall_forall in earlier.
      apply earlier in member. lia.
    - intros i. rewrite count_is.
      induction conditions_are as [| one theirs ? ? [inside same_one] _ IH]; [easy |].
      cbn [flat_map]. intros [member |]%in_app_or; [| auto].
      assert (equal : TableClaims.mentioned theirs = map N.to_nat (mentions one)).
      { destruct one; inversion same_one; simpl; now rewrite ?map_app, ?map_map. }
      rewrite equal in member. apply in_map_iff in member as (k & <- & member).
      apply (proj1 (Forall_forall _ _) inside) in member. lia.
  Qed.

  (** * Two valuations that agree on the subformulas *)

  Section Alike.
    Variables (w : formula -> text) (v : nat -> nat).

    Definition alike_at (i : N) : Prop :=
      v (N.to_nat i) < length all /\ w (formula_in s i) = name (v (N.to_nat i)).

    Hypothesis alike : forall i, (i < size s)%N -> alike_at i.

    Let value_of i := w (formula_in s i).
    Let converted_met set one :=
      In (v (TableClaims.underlying one)) (TableClaims.set_for (numbers_of all set) one).

    Lemma met_alike set one : (underlying one < size s)%N ->
      is_met value_of set one <-> converted_met set (table_side_formula all one).
    Proof.
      intros [below equal]%alike. unfold is_met, value_of, converted_met, TableClaims.set_for.
      rewrite equal. cbn. destruct (own_set one); cbn [option_map]; rewrite in_numbers; tauto.
    Qed.

    Lemma entails_alike gamma sigma : Forall (fun i => i < size s)%N (map underlying (gamma ++ sigma)) ->
      entails m value_of gamma sigma
      <-> TableClaims.entails by_numbers v (map (table_side_formula all) gamma)
            (map (table_side_formula all) sigma).
    Proof.
      rewrite Forall_map, Forall_forall. intros inside.
      assert (each : forall l r,
        (Forall (is_met value_of l) gamma -> Exists (is_met value_of r) sigma)
        <-> (Forall (converted_met l) (map (table_side_formula all) gamma) ->
             Exists (converted_met r) (map (table_side_formula all) sigma))).
      { intros l r. rewrite Forall_map, Exists_map, !Forall_forall, !Exists_exists.
        split; intros entailed lefts; destruct entailed as (one & member & holds).
        1, 3: intros one member; apply met_alike; auto with datatypes.
        all: exists one; split; [assumption | apply met_alike; auto with datatypes]. }
      split.
      - intros entailed ? ? ([l r] & [= <- <-] & listed)%in_map_iff.
        exact (proj1 (each l r) (entailed l r listed)).
      - intros entailed l r listed. apply (proj2 (each l r)), entailed, in_map_iff. now exists (l, r).
    Qed.

    Lemma satisfies_alike one theirs : within_store s one /\ table_condition all one = Some theirs ->
      holds_at m (formula_in s) w one <-> TableClaims.satisfies by_numbers v theirs.
    Proof.
      unfold within_store. destruct one as [gamma sigma | a b | a b |]; intros [inside equal];
        inversion equal; subst; cbn [holds_at TableClaims.satisfies mentions] in *.
      - now apply entails_alike.
      - rewrite !Forall_cons_iff in inside. fold value_of.
        now rewrite (entails_alike [a] [b]), (entails_alike [b] [a]) by (simpl; intuition).
      - rewrite !Forall_cons_iff in inside. destruct inside as ([? ->]%alike & [? ->]%alike & _).
        split; [apply (proj1 (NoDup_nth _ _) different); assumption | congruence].
    Qed.

    Lemma true_alike : (Forall (holds_at m (formula_in s) w) (numbered_premises u)
      -> holds_at m (formula_in s) w (numbered_conclusion u))
        <-> TableClaims.true_at by_numbers c v.
    Proof.
      unfold TableClaims.true_at. pose proof conditions_are as each.
      inversion_clear each as [| ? ? ? ? last others].
      rewrite (satisfies_alike _ _ last). apply imp_iff_compat_r.
      induction others as [| ? ? ? ? first _ IH]; [now split |].
      now rewrite !Forall_cons_iff, IH, (satisfies_alike _ _ first).
    Qed.

    Lemma operands_alike connective operands i :
      place_of part_key s (Branch connective operands) = Some i ->
      formula_in s i = Apply connective (map (formula_in s) operands)
      /\ map w (map (formula_in s) operands) = map name (map v (map N.to_nat operands)).
    Proof.
      intros found. assert (i < size s)%N by (eapply place_below; [apply whole | eassumption]).
      apply whole in found as [earlier equal]. split; [exact equal |]. rewrite !map_map.
      apply map_ext_Forall.
      revert earlier. apply Forall_impl. intros j ?. apply alike. lia.
    Qed.
  End Alike.

  Lemma follows_if_true : TableClaims.true_claim by_numbers c -> follows_in m u.
  Proof.
    intros is_true w [atoms cells].
    set (v i := position (same (w (formula_in s (N.of_nat i)))) all).
    assert (alike : forall i, alike_at w v i).
    { intros i. unfold alike_at, v. rewrite N2Nat.id.
      destruct (nth_of_position all (w (formula_in s i))); [| auto].
      destruct (formula_in s i); [apply atoms | eapply cell_filled, cells]. }
    apply (true_alike w v); [auto |]. apply is_true. split.
    - intros i _. rewrite <- (Nat2N.id i). apply alike.
    - intros i table numbers (connective & operands & found & -> & ->)%applied_at.
      rewrite <- (Nat2N.id i), (cell_by_numbers _ _ _ _ found), in_numbers.
      destruct (alike (N.of_nat i)) as [below <-].
      destruct (operands_alike w v (fun j _ => alike j) _ _ _ found) as [-> <-]. auto.
  Qed.

  (** * Extending a valuation of the subformulas *)

  Fixpoint number_of (f : formula) : option N :=
    match f with
    | Atom variable => place_of part_key s (Leaf variable)
    | Apply connective operands =>
        let? numbers := Checker.map_all (fun found => found) (map number_of operands) in
        place_of part_key s (Branch connective numbers)
    end.

  Lemma number_of_subformula i : (i < size s)%N -> number_of (formula_in s i) = Some i.
  Proof.
    induction i as [i IH] using (well_founded_ind N.lt_wf_0). intros below.
    destruct (nth_error (oldest_first u) (N.to_nat i)) as [p |] eqn:found.
    2: { apply nth_error_None in found. unfold oldest_first in found.
         rewrite rev'_rev, rev_length, <- (size_counts part_key) in found by apply whole.
         fold s in found. lia. }
    apply part_at in found. destruct (built _ (proj1 whole) _ _ found) as [earlier equal].
    fold s in equal.
    rewrite equal. destruct p as [| connective operands]; [exact found |].
    cbn [part_formula number_of].
    enough (Checker.map_all (fun x => x) (map number_of (map (formula_in s) operands))
      = Some operands) as -> by easy.
    clear found equal. simpl in earlier.
    induction earlier as [| j rest ? _ others]; [reflexivity |].
    simpl. now rewrite IH, others by lia.
  Qed.

  Fixpoint extended (v : nat -> nat) (f : formula) : text :=
    match number_of f, f with
    | Some i, _ => name (v (N.to_nat i))
    | None, Atom _ => hd [] all
    | None, Apply connective operands => hd [] (cell m connective (map (extended v) operands))
    end.

  Lemma extended_numbered v f i : number_of f = Some i -> extended v f = name (v (N.to_nat i)).
  Proof. destruct f; cbn [extended]; now intros ->. Qed.

  Lemma true_if_follows : follows_in m u -> TableClaims.true_claim by_numbers c.
  Proof.
    intros follows v [in_range obeys]. rewrite count_is in in_range.
    assert (placed : forall p i, place_of part_key s p = Some i -> v (N.to_nat i) < length all).
    { intros p i below%place_below; [apply in_range; lia | apply whole]. }
    apply (true_alike (extended v) v), follows.
    { intros i below.
      split; [apply in_range; lia | now apply extended_numbered, number_of_subformula]. }
    split.
    - intros variable. cbn [extended number_of].
      destruct (place_of _ _ _) eqn:found; [eapply nth_In, placed, found |].
      unfold is_a_matrix in checked. simpl. destruct all; [easy | now left].
    - intros connective operands. cbn [extended number_of].
      assert (first_allowed : forall xs, In (hd [] (cell m connective xs)) (cell m connective xs)).
      { intros xs. destruct (cell_filled connective xs) as [some _].
        destruct (cell m _ _); [easy | now left]. }
      destruct (Checker.map_all _ _) as [numbers |] eqn:each; [| apply first_allowed].
      destruct (place_of _ _ _) as [i |] eqn:found; [| apply first_allowed].
      replace (map (extended v) operands) with (map name (map v (map N.to_nat numbers))).
      + apply in_numbers. rewrite <- (cell_by_numbers _ _ _ _ found). apply obeys, applied_at.
        rewrite N2Nat.id. eauto.
      + apply (ReplaySoundness.map_all_related _ _ (fun _ _ found => found)) in each. clear found.
        revert numbers each.
        induction operands; inversion 1; simpl; f_equal; auto using eq_sym, extended_numbered.
  Qed.
End Matrix.

Theorem decide_in_tables_sound all designated given known is_valid u :
  all_true known -> is_whole u -> decide_in_tables all designated given known is_valid u = Some true ->
  let m := matrix_of (InTables all designated given) in if is_valid then follows_in m u
  else ~ follows_in m u.
Proof.
  intros trusted whole. unfold decide_in_tables.
  destruct (table_claim all u) as [c |] eqn:converted; [| easy].
  destruct (is_a_matrix all given) eqn:checked, (_ <=? _)%N; try easy. cbn [andb].
  set (expanded := TableClaims.expansion _ _ _). intros [= verdict]. cbv zeta.
  apply (knows_sound _ _ Six.Six.Var) in verdict; [| assumption | easy].
  assert (equivalent : follows_in (matrix_of (InTables all designated given)) u
    <-> Six.Six.valid (all_replaced Six.Six.Var expanded)).
  { rewrite (valid_renamed (fun i => i) (fun i => i)) by reflexivity.
    unfold expanded. rewrite <- Tables.table_expansion_correct.
    - split; [apply true_if_follows | apply follows_if_true]; assumption.
    - eapply is_well_formed; eassumption.
    - intros i j a b. unfold TableClaims.count.
      rewrite (subformulas_are _ _ _ converted), map_length, numbered_length.
      apply variables_differ. }
  destruct is_valid; now rewrite equivalent.
Qed.
