(** The matrix of every claim that a file states has valuations, so no claim is true for lack of
    one. The reason is that no line leaves a matrix without values, or with an empty cell. *)

From Gsix Require Import Meaning.

(** * A matrix with no empty cell has valuations *)

(** Each compound formula gets the first value that its cell allows. *)
Fixpoint extended (m : matrix) (assigned : text -> text) (f : formula) : text :=
  match f with
  | Atom name => assigned name
  | Apply connective operands => hd [] (cell m connective (map (extended m assigned) operands))
  end.

Lemma first_is_member (items : list text) : items <> [] -> In (hd [] items) items.
Proof. destruct items; [easy | now left]. Qed.

Lemma filled_matrix_has_valuations m :
  values m <> [] -> (forall connective operands, cell m connective operands <> []) ->
  has_valuations m.
Proof.
  intros some_value filled.
  assert (extends : forall assigned, (forall name, In (assigned name) (values m)) ->
    is_valuation m (extended m assigned)).
  { intros assigned in_range. split; [assumption |]. intros connective operands.
    apply first_is_member, filled. }
  split.
  - exists (extended m (fun _ => hd [] (values m))). auto using first_is_member.
  - intros assigned in_range. exists (extended m assigned). auto.
Qed.

(** * Every line keeps the logic filled *)

Definition cells_are_filled : cells -> Prop := Forall (fun one => snd one <> []).

Definition is_filled (l : logic) : Prop :=
  match l with
  | InSix range => range <> []
  | InTables all _ given => all <> [] /\ cells_are_filled given
  end.

Lemma filled_logic_has_valuations l : is_filled l -> has_valuations (matrix_of l).
Proof.
  destruct l as [range | all designated given].
  - intros some_value. now apply filled_matrix_has_valuations.
  - intros [some_value filled]. apply filled_matrix_has_valuations; [assumption |].
    intros connective operands. cbn [matrix_of cell].
    induction filled; cbn [fold_right]; [assumption | now destruct (same_list _ _)].
Qed.

Lemma range_is_filled c range : fits_range c range = true -> range <> [].
Proof. now intros [_ offered]%andb_true_iff ->. Qed.

Lemma matrix_line_is_filled all d :
  fits_matrix_line all d = true -> is_filled (logic_now (after_matrix_line all d)).
Proof.
  intros fit. split; [now intros -> |].
  apply Forall_forall. now intros one (value & <- & _)%in_map_iff.
Qed.

Lemma row_keeps_filled c labels entries : fits_row c labels entries = true ->
  is_filled (logic_now c) -> is_filled (logic_now (after_row c labels entries)).
Proof.
  intros [_ each_fits]%andb_true_iff. rewrite forallb_forall in each_fits.
  cbn [after_row logic_now]. destruct (logic_now c); [easy |].
  intros [some_value earlier]. split; [assumption |]. apply Forall_app. split; [| assumption].
  apply Forall_forall. intros [place some] (e & <- & member)%in_combine_r%in_map_iff.
  apply each_fits, andb_true_iff in member as [not_empty _]. cbn [snd]. now destruct (allowed e).
Qed.

Lemma line_keeps_filled c known one :
  fits c known one = true -> is_filled (logic_now c) -> is_filled (logic_now (after c one)).
Proof.
  destruct one; intros fit filled; try exact filled.
  - exact (range_is_filled _ _ fit).
  - now apply matrix_line_is_filled.
  - now apply row_keeps_filled.
Qed.

Lemma claims_are_filled c texts claims : reads c texts claims -> is_filled (logic_now c) ->
  forall one, In one claims -> is_filled (logic_of one).
Proof.
  induction 1 as [| c t first rest later _ [fit _] _ IH]; intros filled one; [easy |].
  intros [here | further]%in_app_or.
  - destruct first; try easy. now destruct here as [<- |].
  - eauto using line_keeps_filled.
Qed.

Theorem promise_is_not_vacuous : is_not_vacuous.
Proof.
  intros file claims c stated member.
  now apply filled_logic_has_valuations, (claims_are_filled _ _ _ stated).
Qed.
