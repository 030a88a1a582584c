(** Parses the tokens of a statement. It finds exactly what [stated] relates to them. *)

From Gsix Require Import Maps Meaning Texts Terms Sides.

(** The tokens before the first cut, and then each cut with the tokens that follow it. *)
Definition segments (cuts : list text) : list text -> list text * list (text * list text) :=
  fold_right
    (fun t '(first, later) =>
      if among cuts t then ([], (t, first) :: later) else (t :: first, later))
    ([], []).

Definition rejoined (first : list text) (later : list (text * list text)) : list text :=
  first ++ flat_map (fun '(cut, part) => cut :: part) later.

Lemma segments_rejoined cuts ts : rejoined (fst (segments cuts ts)) (snd (segments cuts ts)) = ts.
Proof.
  induction ts as [| t rest IH]; [reflexivity |]. simpl. destruct (segments cuts rest).
  rewrite <- IH. now destruct (among cuts t).
Qed.

Definition avoids (cuts ts : list text) : Prop := Forall (fun t => among cuts t = false) ts.

Lemma segments_whole cuts ts : avoids cuts ts -> segments cuts ts = (ts, []).
Proof. induction 1 as [| t rest no_cut _ IH]; simpl; now rewrite ?IH, ?no_cut. Qed.

Lemma segments_cut cuts ts cut us : avoids cuts ts -> among cuts cut = true ->
  segments cuts (ts ++ cut :: us) = (ts, (cut, fst (segments cuts us)) :: snd (segments cuts us)).
Proof.
  intros avoided is_cut. induction avoided as [| t rest no_cut _ IH]; simpl.
  - rewrite is_cut. now destruct (segments cuts us).
  - now rewrite IH, no_cut.
Qed.

Definition relations : list text := ["⇒"; "⇏"; "⇔"; "⇎"; "≈"; "≉"; "≤"; "≰"].
Definition separators : list text := [";"; "//"].

Definition related (l : list side_formula) (sign : text) (r : list side_formula) :
  option (@condition term * bool) :=
  if sign == "⇒" then Some (Entails l r, false) else
  if sign == "⇏" then Some (Entails l r, true) else
  match l, r with
  | [a], [b] =>
      if sign == "⇔" then Some (Equivalent a b, false) else
      if sign == "⇎" then Some (Equivalent a b, true) else
      if (a, b) is (SideFormula None a, SideFormula None b) then
        if sign == "≈" then Some (Equal a b, false) else
        if sign == "≉" then Some (Equal a b, true) else
        if sign == "≤" then Some (Below a b, false) else
        if sign == "≰" then Some (Below a b, true) else None
      else None
  | _, _ => None
  end.

Lemma related_parts l sign r one is_denied :
  related l sign r = Some (one, is_denied) <-> parts one is_denied = (l, sign, r).
Proof.
  split; [| now destruct one, is_denied; intros [= <- <- <-]]. unfold related.
  do 2 (case same_spec; [now intros -> [= <- <-] | intros _]).
  destruct l as [| a [|]], r as [| b [|]]; try easy.
  do 2 (case same_spec; [now intros -> [= <- <-] | intros _]).
  destruct a as [[|] a], b as [[|] b]; try easy.
  now repeat (case same_spec; [now intros -> [= <- <-] | intros _]).
Qed.

Section Parser.
  Variables (can : shapes) (in_sets : list text).

  Definition has_its_meet (sign : text) : bool :=
    if among ["≤"; "≰"] sign then is_infix (can "∧") else true.

  Definition parse_condition (all : list text) : option (condition * bool) :=
    if segments relations all is (ts, [(sign, us)]) then
      let? l := parse_side can in_sets ts in
      let? r := parse_side can in_sets us in
      if has_its_meet sign then related l sign r else None
    else None.

  Fixpoint parse_conditions (first : list text) (later : list (text * list text)) :
    option statement :=
    let? (one, is_denied) := parse_condition first in
    match later with
    | [] => Some (Statement [] one is_denied)
    | (cut, next) :: rest =>
        let? Statement ps c d := parse_conditions next rest in
        if negb is_denied && (cut == if present ps then ";" else "//")
        then Some (Statement (one :: ps) c d)
        else None
    end.

  Definition parse_statement (ts : list text) : option statement :=
    let (first, later) := segments separators ts in parse_conditions first later.

  Lemma parse_condition_sound all one d :
    parse_condition all = Some (one, d) -> compared can in_sets one d all.
  Proof.
    unfold parse_condition. rewrite <- (segments_rejoined relations all) at 2.
    destruct (segments _ _) as [ts [| [sign us] [|]]]; try easy.
    destruct (parse_side can in_sets ts) eqn:l, (parse_side can in_sets us) eqn:r,
      (has_its_meet sign) eqn:meet; try easy.
    intros parted%related_parts. unfold rejoined. simpl. rewrite app_nil_r.
    econstructor; eauto using parse_side_sound. intros is_order. unfold has_its_meet in meet.
    now rewrite is_order in meet.
  Qed.

  Lemma parse_statement_sound ts s : parse_statement ts = Some s -> stated can in_sets s ts.
  Proof.
    unfold parse_statement. rewrite <- (segments_rejoined separators ts) at 2.
    destruct (segments _ _) as [first later]. cbn [fst snd]. revert first s.
    induction later as [| [cut next] rest IH]; intros first s; cbn [parse_conditions];
      (destruct (parse_condition first) as [[one d] |] eqn:found; [| easy]);
      apply parse_condition_sound in found.
    - intros [= <-]. unfold rejoined. simpl. rewrite app_nil_r. now constructor.
    - destruct (parse_conditions next rest) as [[ps c d'] |] eqn:others, d; try easy.
      destruct (same_spec cut (if present ps then ";" else "//")) as [-> |]; intros [= <-].
      apply stated_under; [assumption | now apply IH].
  Qed.

  Hypothesis marks_mean_nothing : forall t, among marks t = true -> can t = None.
  Hypothesis sets_mean_nothing : forall t, is_set t = true -> can t = None.

  (** A term has no mark but brackets and commas. *)
  Lemma terms_avoid cuts :
    forallb (fun t => among marks t && negb (among ["("; ")"; ","] t)) cuts = true ->
    (forall n a ts, written can n a ts -> avoids cuts ts)
    /\ (forall all ts, listed can all ts -> avoids cuts ts).
  Proof.
    rewrite forallb_forall. intros are_marks.
    assert (fine :
      forall t, can t <> None \/ among ["("; ")"; ","] t = true -> among cuts t = false).
    { intros t reason. apply not_true_is_false.
      intros [none%marks_mean_nothing other%negb_true_iff]%among_true%are_marks%andb_true_iff.
      destruct reason; congruence. }
    unfold avoids. apply grammar_ind; intros;
      repeat first [assumption | apply Forall_cons | apply Forall_nil | rewrite Forall_app; split];
      apply fine;
      solve [now right | left; now destruct (can name)].
  Qed.

  Lemma side_avoids cuts some ts : side can in_sets some ts ->
    forallb (fun t => among marks t && negb (among ["("; ")"; ","] t)) cuts = true ->
      avoids cuts ts.
  Proof.
    intros [[_ ->] | found] are_marks; [constructor |].
    destruct (terms_avoid _ are_marks) as [terms _]. rewrite forallb_forall in are_marks.
    assert (each : forall a us, member can in_sets a us -> avoids cuts us).
    { intros ? ? [| t ? ? ? opens%set_is_no_mark]; [eauto |]. constructor; [| eapply terms; eassumption].
      apply not_true_is_false. intros [? _]%among_true%are_marks%andb_true_iff. congruence. }
    induction found; [eauto |]. apply Forall_app. split; [eapply each; eassumption |].
    constructor; [| assumption]. apply not_true_is_false. now intros ?%among_true%are_marks.
  Qed.

  Lemma parse_condition_complete all one d :
    compared can in_sets one d all -> parse_condition all = Some (one, d) /\ avoids separators all.
  Proof.
    intros [l sign r ts us parted first second meet].
    assert (is_relation : among relations sign = true /\ among separators sign = false).
    { destruct one, d; now injection parted as _ <- _. }
    split.
    - unfold parse_condition.
      rewrite segments_cut, segments_whole by first [tauto | eapply side_avoids; eauto].
      cbn [fst snd]. apply parse_side_complete in first as ->, second as ->; try assumption.
      unfold has_its_meet.
      destruct (among ["≤"; "≰"] sign); rewrite ?meet; now try apply related_parts.
    - apply Forall_app. split; [| constructor; [tauto |]]; eapply side_avoids; eauto.
  Qed.

  Lemma parse_statement_complete ts s : stated can in_sets s ts -> parse_statement ts = Some s.
  Proof.
    unfold parse_statement.
    induction 1 as [c d ts [found avoided]%parse_condition_complete
                   | p ps c d ts us [found avoided]%parse_condition_complete _ IH].
    - rewrite segments_whole by assumption. cbn [parse_conditions]. now rewrite found.
    - rewrite segments_cut by (assumption || now destruct ps). destruct (segments _ us).
      cbn [parse_conditions fst snd]. now rewrite found, IH, same_refl.
  Qed.
End Parser.

(** * The grammar depends only on the shapes' values *)

Section SameShapes.
  Variables can other : shapes.
  Hypothesis equal : forall t, can t = other t.

  Lemma grammar_same :
    (forall n a ts, written can n a ts -> written other n a ts)
    /\ (forall all ts, listed can all ts -> listed other all ts).
  Proof. apply grammar_ind; intros; rewrite ?equal in *; econstructor; solve [eauto]. Qed.

  Lemma stated_same all s ts : stated can all s ts -> stated other all s ts.
  Proof.
    assert (each : forall a us, member can all a us -> member other all a us).
    { intros a us []; constructor; auto; now apply grammar_same. }
    assert (sides : forall some us, side can all some us -> side other all some us).
    { intros some us [| found]; [now left | right]. induction found; constructor; solve [auto]. }
    assert (forall one d us, compared can all one d us -> compared other all one d us).
    { intros one d us []. rewrite equal in *. econstructor; eauto. }
    induction 1; constructor; auto.
  Qed.
End SameShapes.
