(** Parses a side: formulas with commas between them, each with its set of values if it has one.
    It finds exactly what [side] relates to the tokens. *)

From Gsix Require Import Maps Meaning Texts Terms.

(** * Sets of values *)

Definition read_set (all : list text) (t : text) : option (list text) :=
  let ts := pieces t in
  let some := filter is_value ts in
  if same_list ts (braced some) then if are_some_of all some then Some some else None else None.

Lemma values_in_braces all some : are_some_of all some = true -> filter is_value (braced some) = some.
Proof.
  intros [_ each]%andb_true_iff.
  transitivity (filter is_value (flat_map (fun t => [","; t]) some ++ ["}"])); [now destruct some |].
  induction some as [| v rest IH]; [reflexivity |].
  apply andb_true_iff in each as [[_ first]%andb_true_iff each]. cbn [flat_map app filter].
  now rewrite first, IH.
Qed.

Lemma read_set_spec all t some :
  read_set all t = Some some <-> pieces t = braced some /\ are_some_of all some = true.
Proof.
  unfold read_set. split.
  - destruct (same_list _ _); [| easy]. destruct (are_some_of _ _) eqn:listed; now intros [= <-].
  - intros [-> listed]. rewrite (values_in_braces _ _ listed), listed. now destruct (same_list _ _).
Qed.

(** * The commas outside all brackets *)

(** The tokens are taken from the right. So far, [depth] brackets have been closed and not opened. *)
Definition cut_before (t : text) '((depth, first, later) : nat * list text * list (list text)) :=
  if t == ")" then (S depth, t :: first, later) else
  if t == "(" then (pred depth, t :: first, later) else
  if (t == ",") && (if depth is O then true else false) then (O, [], first :: later)
  else (depth, t :: first, later).

Definition cut_at_commas : list text -> nat * list text * list (list text) :=
  fold_right cut_before (O, [], []).

Lemma cut_at_commas_rejoined ts : forall depth first later,
  cut_at_commas ts = (depth, first, later) -> ts = first ++ flat_map (cons ",") later.
Proof.
  induction ts as [| t rest IH]; intros depth first later; [now intros [= _ <- <-] |].
  change (cut_at_commas (t :: rest)) with (cut_before t (cut_at_commas rest)).
  destruct (cut_at_commas rest) as [[inner next] others]. rewrite (IH _ _ _ eq_refl).
  unfold cut_before. do 2 (destruct (t == _); [now intros [= _ <- <-] |]).
  destruct (same_spec t ",") as [-> |], inner; now intros [= _ <- <-].
Qed.

Lemma set_is_no_mark t : is_set t = true -> among marks t = false.
Proof. intros opens%same_true. destruct t; [easy |]. now injection opens as ->. Qed.

Section Parser.
  Variables (can : shapes) (all : list text).

  Definition parse_member (ts : list text) : option (@side_formula term) :=
    if is_set (hd [] ts) then
      let? some := read_set all (hd [] ts) in
      if parse_terms can (tl ts) is Some [a] then Some (SideFormula (Some some) a) else None
    else if parse_terms can ts is Some [a] then Some (SideFormula None a) else None.

  Definition parse_members : list (list text) -> option (list side_formula) :=
    fold_right (fun ts later => let? rest := later in let? a := parse_member ts in Some (a :: rest))
      (Some []).

  Definition parse_side (ts : list text) : option (list side_formula) :=
    if present ts then let '(_, first, later) := cut_at_commas ts in parse_members (first :: later)
    else Some [].

  (** * What it finds is written so *)

  Lemma one_term_sound ts a : parse_terms can ts = Some [a] -> written can 4 a ts.
  Proof.
    intros found%parse_terms_sound. inversion found as [| ? ? ? ? ? none]; [easy | inversion none].
  Qed.

  Lemma parse_member_sound ts a : parse_member ts = Some a -> member can all a ts.
  Proof.
    unfold parse_member. destruct (is_set _) eqn:opens.
    - destruct ts as [| t rest]; [easy |]. destruct (read_set _ _) eqn:read; [| easy].
      apply read_set_spec in read as [spelled listed].
      destruct (parse_terms _ _) as [[| ? [|]] |] eqn:found; intros [= <-].
      apply member_with_set; auto using one_term_sound.
    - destruct (parse_terms _ _) as [[| ? [|]] |] eqn:found; intros [= <-].
      now apply member_bare, one_term_sound.
  Qed.

  Lemma parse_members_cons ts later : parse_members (ts :: later)
    = let? rest := parse_members later in let? a := parse_member ts in Some (a :: rest).
  Proof. reflexivity. Qed.

  Lemma parse_members_sound later : forall first some, parse_members (first :: later) = Some some ->
    members can all some (first ++ flat_map (cons ",") later).
  Proof.
    induction later as [| next others IH]; intros first some; rewrite parse_members_cons;
      (destruct (parse_members _) eqn:rest; [| easy]);
      destruct (parse_member first) eqn:found; intros [= <-]; apply parse_member_sound in found.
    - injection rest as <-. rewrite app_nil_r. now constructor.
    - apply members_more; [assumption | now apply IH].
  Qed.

  Lemma parse_side_sound ts some : parse_side ts = Some some -> side can all some ts.
  Proof.
    unfold parse_side. destruct (present ts) eqn:filled.
    - destruct (cut_at_commas ts) as [[depth first] later] eqn:cuts.
      apply cut_at_commas_rejoined in cuts as ->. right. now apply parse_members_sound.
    - intros [= <-]. left. now destruct ts.
  Qed.

  (** * It finds whatever is written *)

  Hypothesis marks_mean_nothing : forall t, among marks t = true -> can t = None.
  Hypothesis sets_mean_nothing : forall t, is_set t = true -> can t = None.

  Lemma no_cut_before t depth first later : among marks t = false ->
    cut_before t (depth, first, later) = (depth, t :: first, later).
  Proof. intros plain. unfold cut_before. now repeat (case same_spec; [now intros -> | intros _]). Qed.

  Lemma name_is_no_mark t : can t <> None -> among marks t = false.
  Proof. intros means. apply not_true_is_false. auto. Qed.

  (** The commas of a term are all within its brackets. *)
  Lemma terms_stay_whole :
    (forall n a ts, written can n a ts -> forall depth first later,
      fold_right cut_before (depth, first, later) ts = (depth, ts ++ first, later))
    /\ (forall terms ts, listed can terms ts -> forall depth first later,
      fold_right cut_before (S depth, first, later) ts = (S depth, ts ++ first, later)).
  Proof.
    assert (closing : forall depth first later,
      cut_before ")" (depth, first, later) = (S depth, ")" :: first, later)) by reflexivity.
    assert (opening : forall depth first later,
      cut_before "(" (S depth, first, later) = (depth, "(" :: first, later)) by reflexivity.
    assert (comma : forall depth first later,
      cut_before "," (S depth, first, later) = (S depth, "," :: first, later)) by reflexivity.
    apply grammar_ind; intros;
      repeat first [ progress cbn [fold_right] | rewrite fold_right_app
                   | rewrite closing | rewrite opening | rewrite comma
                   | match goal with IH : forall depth : nat, _ |- _ => rewrite IH end
                   | rewrite (no_cut_before name) by (apply name_is_no_mark; now destruct (can name)) ];
      cbn [app]; now rewrite <- ?app_assoc.
  Qed.

  Lemma member_stays_whole a ts later : member can all a ts ->
    fold_right cut_before (O, [], later) ts = (O, ts, later).
  Proof.
    intros [? ? found | t ? ? ? opens _ _ found]; cbn [fold_right];
      rewrite (proj1 terms_stay_whole _ _ _ found), app_nil_r; auto using no_cut_before, set_is_no_mark.
  Qed.

  Lemma term_opens_with_no_set n a ts : written can n a ts -> ts <> [] /\ is_set (hd [] ts) = false.
  Proof.
    assert (name_is_no_set : forall t, can t <> None -> is_set t = false).
    { intros t means. apply not_true_is_false. auto. }
    induction 1 as [| | ? ? ? ? [|] | |]; try easy;
      (split; [easy | apply name_is_no_set; cbn [hd]; now destruct (can name)]).
  Qed.

  Lemma parse_member_complete a ts : member can all a ts -> parse_member ts = Some a.
  Proof.
    unfold parse_member. intros [b us found | t some b us opens spelled listed found]; cbn [hd tl];
      rewrite (parse_terms_complete _ marks_mean_nothing _ _ (listed_one _ _ _ found)).
    - now destruct (term_opens_with_no_set _ _ _ found) as [_ ->].
    - now rewrite opens, (proj2 (read_set_spec all t some)).
  Qed.

  Lemma parse_members_complete some ts : members can all some ts ->
    exists first later, cut_at_commas ts = (O, first, later) /\ parse_members (first :: later) = Some some.
  Proof.
    unfold cut_at_commas. induction 1 as [a ts found | a rest ts us found _ (next & later & cuts & read)].
    - exists ts, []. rewrite parse_members_cons, (parse_member_complete _ _ found).
      eauto using member_stays_whole.
    - exists ts, (next :: later). rewrite parse_members_cons, read, (parse_member_complete _ _ found).
      rewrite fold_right_app. cbn [fold_right]. rewrite cuts.
      split; [exact (member_stays_whole _ _ _ found) | reflexivity].
  Qed.

  Lemma parse_side_complete ts some : side can all some ts -> parse_side ts = Some some.
  Proof.
    intros [[-> ->] | (first & later & cuts & read)%parse_members_complete]; [reflexivity |].
    unfold parse_side. rewrite cuts. destruct ts; [| exact read]. now injection cuts as <- <-.
  Qed.
End Parser.
