(** The numbered subformulas that Unfolding.v gives say what the claim says. *)

From Coq Require Import Lia.
From Gsix Require Import Maps Meaning Texts Trie Store Subformulas Unfolding.
Local Open Scope N_scope.

Lemma term_induction (P : term -> Prop) :
  (forall name operands, Forall P operands -> P (Use name operands)) -> forall t, P t.
Proof.
  intros used. fix IH 1. intros [name operands]. apply used.
  induction operands; constructor; [apply IH | assumption].
Qed.

Lemma shapes_by_scope symbols name : shapes_by (scope_of symbols) name = shapes_in symbols name.
Proof.
  unfold shapes_by. induction symbols as [| s earlier IH]; simpl; [now rewrite Trie.find_empty |].
  rewrite Trie.find_add. now destruct (name == _).
Qed.

(** The meaning of the symbol with this number, counted from the oldest. *)
Fixpoint meaning_at (symbols : list symbol) (number : N) : list formula -> formula :=
  match symbols with
  | [] => Apply []
  | s :: earlier =>
      if number =? symbol_count (scope_of earlier) then meaning_of (meaning_in earlier) s
      else meaning_at earlier number
  end.

Definition extends (w later : work) : Prop :=
  forall i f, stands (found w) i f -> stands (found later) i f.

Lemma all_extend w later numbers fs :
  extends w later -> Forall2 (stands (found w)) numbers fs ->
    Forall2 (stands (found later)) numbers fs.
Proof. induction 2; auto. Qed.

Section Running.
  Variable numbered : N -> list formula -> formula.

  Definition good (w : work) : Prop := closed (found w) /\ forall number operands i,
    Trie.find (number :: operands) (uses w) = Some i ->
    exists fs, Forall2 (stands (found w)) operands fs /\ stands (found w) i (numbered number fs).

  (** If there is an answer, the task went on with a result that has the property. *)
  Definition gives {A} (run : task A) (w : work) (property : store part -> A -> Prop) : Prop :=
    forall next out, run w next = Some out ->
    exists x later, next x later = Some out /\ good later /\ extends w later
      /\ property (found later) x.

  (** From [start] on, since a parameter's number means nothing before. *)
  Definition implements (start : work) (runner : list N -> task N)
      (meaning : list formula -> formula) :=
    forall operands fs w, good w -> extends start w -> Forall2 (stands (found w)) operands fs ->
    gives (runner operands) w (fun s i => stands s i (meaning fs)).

  Lemma add_part_gives p w : good w -> Forall (fun j => j < size (found w)) (operands_of p) ->
    gives (add_part p) w (fun s i => stands s i (part_formula (formula_in (found w)) p)).
  Proof.
    intros [was remembered] below next out. unfold add_part.
    destruct (intern _ _ _) as [i grown] eqn:interned. destruct (i <? _); [| easy].
    apply intern_closed in interned as (still & placed & kept); auto. intros goes_on.
    exists i, (Work grown (uses w) (use_count w)). split; [assumption |]. split; [| now split].
    split; [assumption |]. intros number operands j (fs & given & result)%remembered.
    exists fs. split; [| now apply kept]. eapply all_extend; [exact kept | exact given].
  Qed.

  Lemma run_all_gives start run (read : term -> formula) terms :
    Forall (fun t => forall w, good w -> extends start w ->
      gives (run t) w (fun s i => stands s i (read t))) terms ->
    forall earlier fs w, good w -> extends start w -> Forall2 (stands (found w)) (rev earlier) fs ->
    gives (run_all run terms earlier) w (fun s numbers =>
        Forall2 (stands s) numbers (fs ++ map read terms)).
  Proof.
    induction 1 as [| t rest first _ IH]; intros earlier fs w fine grown done next out; simpl.
    - rewrite rev'_rev, app_nil_r. intros goes_on. exists (rev earlier), w. unfold extends. auto.
    - intros (i & w' & goes_on & fine' & grown' & result)%first; auto.
      apply (IH _ (fs ++ [read t])) in goes_on as (numbers & later & ? & ? & ? & all); auto.
      + rewrite <- app_assoc in all. exists numbers, later. unfold extends in *. auto 6.
      + unfold extends in *. auto.
      + apply Forall2_app; eauto using all_extend.
  Qed.

  Lemma run_term_gives start runner meaning :
    (forall name, implements start (runner name) (meaning name)) ->
    forall t w, good w -> extends start w ->
      gives (run_term runner t) w (fun s i => stands s i (unfold meaning t)).
  Proof.
    intros each. induction t as [name operands IH] using term_induction.
    intros w fine grown next out ran.
    apply (run_all_gives _ _ _ _ IH [] []) in ran
      as (numbers & w' & goes_on & fine' & grown' & all);
      auto; [| constructor].
    eapply each in goes_on as (i & later & ? & ? & ? & ?); [| eauto..].
    - exists i, later. unfold extends in *. auto 6.
    - unfold extends in *. auto.
  Qed.

  Lemma with_given_implements w runner meaning operands fs :
    (forall name, implements w (runner name) (meaning name)) ->
      Forall2 (stands (found w)) operands fs ->
    forall parameters name, implements w (with_given runner (combine parameters operands) name)
                                         (with_parameters meaning (combine parameters fs) name).
  Proof.
    intros others.
    induction 1 as [| i f operands fs given _ IH]; intros [| parameter rest] name; simpl; auto.
    destruct (name == parameter); [| apply IH]. intros _ _ later fine grown _ next out goes_on.
    exists i, later. unfold extends in *. auto.
  Qed.

  Lemma runner_of_implements earlier meaning number s :
    (forall start name, implements start (earlier name) (meaning name)) ->
    numbered number = meaning_of meaning s ->
    forall start, implements start (runner_of earlier number s) (meaning_of meaning s).
  Proof.
    intros others its_number start operands fs w fine _ given next out. unfold runner_of.
    generalize its_number. unfold meaning_of.
    destruct (sense_of s) as [| parameters body]; intros meant.
    { destruct (all_stand _ _ _ given) as [below <-]. now apply (add_part_gives (Branch _ _)). }
    destruct (Trie.find _ _) as [i |] eqn:known.
    - apply fine in known as (gs & given' & result). rewrite meant in result.
      apply all_stand in given as [_ <-], given' as [_ <-]. exists i, w. unfold extends. auto.
    - intros ran. eapply (run_term_gives w) in ran
        as (i & later & goes_on & [still remembered] & grown & result);
        [| apply with_given_implements; eauto | assumption | now intros ? ?].
      destruct (_ <? _); [| easy]. do 2 eexists. split; [exact goes_on |]. split; [| now split].
      split; [assumption |]. intros other numbers j. cbn [uses found]. rewrite Trie.find_add.
      case same_spec; [| auto]. intros [= -> ->] [= <-]. exists fs. rewrite meant.
      eauto using all_extend.
  Qed.

  Lemma scope_implements symbols :
    (forall number, number < symbol_count (scope_of symbols) ->
      numbered number = meaning_at symbols number) ->
    forall start name,
      implements start (runners_by (scope_of symbols) name) (meaning_in symbols name).
  Proof.
    induction symbols as [| s earlier IH]; intros agrees start name; unfold runners_by; simpl.
    - rewrite Trie.find_empty. intros operands fs w fine _ _.
      apply (add_part_gives (Leaf _)); simpl; auto.
    - assert (older : forall start name,
        implements start (runners_by (scope_of earlier) name) (meaning_in earlier name)).
      { apply IH. intros number below. rewrite agrees by (simpl; lia). simpl.
        case N.eqb_spec; [lia | reflexivity]. }
      rewrite Trie.find_add. destruct (name == _); [| apply older].
      apply runner_of_implements; [exact older |]. rewrite agrees by (simpl; lia). simpl.
      now rewrite N.eqb_refl.
  Qed.
End Running.

Section Claim.
  Variable c : claim.
  Let runner := runners_by (scope_of (symbols_of c)).
  Let is_good := good (meaning_at (symbols_of c)).
  Let read := unfold (meaning_in (symbols_of c)).

  Lemma unfold_terms_sound terms w numbers later :
    unfold_terms runner terms w = Some (numbers, later) -> is_good w ->
    is_good later /\ extends w later /\ Forall2 (stands (found later)) numbers (map read terms).
  Proof.
    intros ran fine.
    apply (run_all_gives (meaning_at (symbols_of c)) w _ read _) with (fs := []) in ran
      as (? & ? & [= -> ->] & ?); auto; [| now intros ? ? | constructor].
    apply Forall_forall. intros t _. now apply run_term_gives, scope_implements.
  Qed.

  (** In this store, and in every later one. *)
  Definition agrees (w : work) (one : @condition term) (numbered : @condition N) : Prop :=
    forall later, extends w later -> within_store (found later) numbered /\ forall v,
    satisfies c v one <-> holds_at (matrix_of (logic_of c)) (formula_in (found later)) v numbered.

  Lemma unfold_pair_sound make a b w numbered later :
    unfold_pair runner make a b w = Some (numbered, later) -> is_good w ->
    is_good later /\ extends w later /\ exists i j,
    numbered = make i j /\ stands (found later) i (read a) /\ stands (found later) j (read b).
  Proof.
    unfold unfold_pair. destruct (unfold_terms _ _ _) as [[[| i [| j [|]]] w'] |] eqn:ran; try easy.
    intros [= <- <-] (fine & grown & both)%(unfold_terms_sound _ _ _ _ ran).
    inversion_clear both as [| ? ? ? ? first others]. inversion_clear others. eauto 8.
  Qed.

  Definition stands_with_its_set (w : work) (numbered : @side_formula N) (one : @side_formula term) : Prop :=
    own_set numbered = own_set one /\ stands (found w) (underlying numbered) (read (underlying one)).

  Lemma unfold_side_sound side w numbered later :
    unfold_side runner side w = Some (numbered, later) -> is_good w ->
    is_good later /\ extends w later
    /\ forall last, extends later last -> Forall2 (stands_with_its_set last) numbered side.
  Proof.
    unfold unfold_side. destruct (unfold_terms _ _ _) as [[numbers w'] |] eqn:ran; [| easy].
    intros [= <- <-] (fine & grown & each)%(unfold_terms_sound _ _ _ _ ran).
    do 2 (split; [assumption |]). intros last grown'. clear ran. revert numbers each.
    induction side; inversion 1; constructor; [split |]; auto.
  Qed.

  Lemma side_within w numbered side : Forall2 (stands_with_its_set w) numbered side ->
    Forall (fun i => i < size (found w)) (map underlying numbered).
  Proof. induction 1 as [| ? ? ? ? (_ & ? & _)]; now constructor. Qed.

  Lemma sides_agree m v w lefts gamma rights sigma :
    Forall2 (stands_with_its_set w) lefts gamma -> Forall2 (stands_with_its_set w) rights sigma ->
    entails m (fun a => v (read a)) gamma sigma
    <-> entails m (fun i => v (formula_in (found w) i)) lefts rights.
  Proof.
    assert (each : forall numbered side, Forall2 (stands_with_its_set w) numbered side -> forall set,
      let (ours, theirs) := (is_met (fun a => v (read a)) set,
                             is_met (fun i => v (formula_in (found w) i)) set) in
      (Forall ours side <-> Forall theirs numbered) /\ (Exists ours side <-> Exists theirs numbered)).
    { induction 1 as [| ? ? ? ? (same_set & _ & same_formula) _ IH]; intros set; [now repeat split |].
      rewrite !Forall_cons_iff, !Exists_cons. destruct (IH set) as [-> ->]. unfold is_met.
      now rewrite same_set, same_formula. }
    intros first second. split; intros entailed l r listed%entailed;
      destruct (each _ _ first l) as [? _], (each _ _ second r) as [_ ?]; tauto.
  Qed.

  Lemma unfold_condition_sound one w numbered later :
    unfold_condition (is_six (logic_of c)) runner one w = Some (numbered, later) -> is_good w ->
    is_good later /\ extends w later /\ agrees later one numbered.
  Proof.
    intros ran fine. unfold agrees, satisfies, within_store.
    destruct one as [gamma sigma | | |]; simpl in ran.
    - destruct (unfold_side _ gamma _) as [[lefts w'] |] eqn:first; [| easy].
      destruct (unfold_side _ sigma _) as [[rights w''] |] eqn:second; [| easy].
      injection ran as <- <-.
      apply unfold_side_sound in first as (fine' & grown & first); [| assumption].
      apply unfold_side_sound in second as (fine'' & grown' & second); [| assumption].
      split; [assumption |]. split; [unfold extends in *; auto |]. intros last grown''.
      specialize (first last (fun i f held => grown'' i f (grown' i f held))).
      specialize (second last grown''). split.
      + cbn [mentions]. rewrite map_app, Forall_app. eauto using side_within.
      + intros v. now apply sides_agree.
    - apply unfold_pair_sound in ran as (? & ? & i & j & -> & first & second); [| assumption].
      do 2 (split; [assumption |]). intros last grown. apply grown in first, second.
      split; [repeat constructor; [apply first | apply second] |]. intros v. cbn [holds_at].
      apply Morphisms_Prop.and_iff_morphism; apply sides_agree; (constructor; [now split | constructor]).
    - apply unfold_pair_sound in ran as (? & ? & i & j & -> & first & second); [| assumption].
      do 2 (split; [assumption |]). intros last grown.
      apply grown in first as [? first], second as [? second].
      simpl. rewrite first, second. split; [auto | reflexivity].
    - destruct (is_six _);
        (apply unfold_pair_sound in ran as (? & ? & i & j & -> & first & second); [| assumption]);
        do 2 (split; [assumption |]); intros last grown;
          apply grown in first as [? first], second as [? second];
        simpl; rewrite first, second; (split; [auto | reflexivity]).
  Qed.

  Lemma unfold_from_sound last u later : forall earlier done w,
    unfold_from (is_six (logic_of c)) runner later last earlier w = Some u -> is_good w ->
    Forall2 (agrees w) done (rev earlier) ->
    exists final, found final = parts_of u /\ is_good final
      /\ agrees final last (numbered_conclusion u)
    /\ Forall2 (agrees final) (done ++ later) (numbered_premises u).
  Proof.
    assert (stays : forall w w' ones all, extends w w' -> Forall2 (agrees w) ones all ->
      Forall2 (agrees w') ones all).
    { induction 2 as [| ? ? ? ? first]; constructor; auto. intros ? ?. apply first.
      unfold extends in *. auto. }
    induction later as [| first rest IH]; simpl; intros earlier done w ran fine so_far;
      (destruct (unfold_condition _ _ _ w) as [[one w'] |] eqn:unfolded; [| easy]);
      apply unfold_condition_sound in unfolded as (fine' & grown & agreed); auto.
    - injection ran as <-. exists w'. rewrite app_nil_r, rev'_rev. simpl. eauto.
    - apply (IH _ (done ++ [first])) in ran; [now rewrite <- app_assoc in ran | assumption |].
      apply Forall2_app; eauto.
  Qed.

  Theorem unfold_statement_sound u :
    unfold_statement (is_six (logic_of c)) runner (statement_of c) = Some u ->
    is_whole u /\ (follows c <-> follows_in (matrix_of (logic_of c)) u).
  Proof.
    intros ran. apply (unfold_from_sound _ _ _ _ []) in ran
      as (final & same_store & [still _] & last & all);
      [| split; [apply empty_closed | intros ? ? ?; cbn [uses];
        now rewrite Trie.find_empty] | constructor].
    assert (itself : extends final final) by now intros ? ?.
    unfold is_whole, follows, follows_in. rewrite <- same_store. apply last in itself as ending.
    destruct ending as [inside last_agrees]. simpl in all.
    assert (each : Forall (within_store (found final)) (numbered_premises u) /\ forall v,
      Forall (satisfies c v) (premises (statement_of c))
      <-> Forall (holds_at (matrix_of (logic_of c)) (formula_in (found final)) v)
          (numbered_premises u)).
    { induction all as [| ? ? ? ? first _ [? IH]]; [now split; [| split] |].
      destruct (first _ itself) as [? equivalent]. split; [auto |]. intros v.
      now rewrite !Forall_cons_iff, IH, equivalent. }
    destruct each as [? each]. split; [auto |]. cbv zeta. setoid_rewrite each.
    now setoid_rewrite last_agrees.
  Qed.
End Claim.
