(** A claim that is not refused is true exactly when its expansion is valid. *)

From Gsix Require Import Six Claims.

Definition all_hold (v : valuation) (ss : list sequent) : Prop :=
  Forall (fun s => holds v s = true) ss.

Definition some_designated (v : valuation) := existsb (fun f => designated (eval v f)).
Definition some_undesignated (v : valuation) := existsb (fun f => negb (designated (eval v f))).

Lemma holds_by_sides v s :
  holds v s = some_undesignated v (antecedent s) || some_designated v (succedent s).
Proof. reflexivity. Qed.

Lemma existsb_map {A B} (test : B -> bool) (f : A -> B) xs :
  existsb test (map f xs) = existsb (fun x => test (f x)) xs.
Proof. induction xs; cbn; congruence. Qed.

Lemma existsb_same {A} (test other : A -> bool) xs :
  (forall x, In x xs -> test x = other x) -> existsb test xs = existsb other xs.
Proof. induction xs; cbn; intros same; [|rewrite same, IHxs]; auto. Qed.

Lemma existsb_none {A} (test : A -> bool) xs :
  existsb test xs = false <-> forall x, In x xs -> test x = false.
Proof.
  rewrite <- Forall_forall. induction xs; cbn; [split; auto|].
  now rewrite orb_false_iff, Forall_cons_iff, IHxs.
Qed.

(** * Only the variables that occur matter *)

Definition agree (variables : list N) (v w : valuation) : Prop :=
  forall index, In index variables -> v index = w index.

Lemma eval_agree variables v w f : agree variables v w -> within variables f -> eval v f = eval w f.
Proof. intros same. induction f; cbn; intuition (auto; congruence). Qed.

Lemma sides_agree variables v w fs : agree variables v w -> Forall (within variables) fs ->
  some_designated v fs = some_designated w fs /\ some_undesignated v fs = some_undesignated w fs.
Proof.
  rewrite Forall_forall. intros same inside.
  split; apply existsb_same; intros f listed; now rewrite (eval_agree variables v w) by auto.
Qed.

Lemma holds_agree variables v w s :
  agree variables v w -> sequent_within variables s -> holds v s = holds w s.
Proof.
  intros same [on_left on_right]. rewrite !holds_by_sides.
  f_equal; now apply (sides_agree variables).
Qed.

Lemma conclusion_sequent_within variables r c :
  condition_within variables c -> sequent_within variables (conclusion_sequent r (reduce c)).
Proof.
  intros inside. destruct c, r, inside; split; cbn; rewrite ?Forall_map;
    solve [assumption | repeat constructor; assumption].
Qed.

Lemma premise_sequents_within variables c : Forall (condition_within variables) (premises c) ->
  Forall (sequent_within variables) (all_premise_sequents c).
Proof.
  intros inside. apply Forall_flat_map. revert inside. apply Forall_impl. intros premise inside.
  pose proof (conclusion_sequent_within variables (range_of c) premise inside).
  destruct premise, (range_of c); try (constructor; [assumption | now constructor]);
    destruct inside; repeat constructor; assumption.
Qed.

(** * Step 3: some value of h makes both added formulas fail, exactly when the premise holds *)

Lemma designated_disjunction v fs : forall h,
  designated (eval v (fold_left Or fs h)) = designated (eval v h) || some_designated v fs.
Proof.
  induction fs as [|f fs IH]; intros h; cbn; [now rewrite orb_false_r|].
  rewrite IH. cbn. now destruct (eval v h), (eval v f).
Qed.

Lemma designated_conjunction v fs : forall h,
  designated (eval v (fold_left And fs h)) = designated (eval v h) && negb (some_undesignated v fs).
Proof.
  induction fs as [|f fs IH]; intros h; cbn; [now rewrite andb_true_r|].
  rewrite IH. cbn. now destruct (eval v h), (eval v f).
Qed.

Definition added (paired : list (N * sequent)) : sequent :=
  map added_left paired ⇒ map added_right paired.

Lemma added_fails v paired : holds v (added paired) = false <->
  forall h s, In (h, s) paired ->
    (if designated (v h) then some_undesignated v (antecedent s)
     else some_designated v (succedent s)) = true.
Proof.
  unfold holds. cbn. rewrite orb_false_iff, !existsb_map, !existsb_none. split.
  - intros [on_left on_right] h s listed.
    generalize (on_left _ listed) (on_right _ listed). cbn [added_left added_right].
    rewrite designated_disjunction, designated_conjunction. cbn.
    destruct (designated (v h)); cbn; now rewrite !negb_false_iff || rewrite negb_false_iff.
  - intros chosen. split; intros [h s] listed; apply chosen in listed; cbn [added_left added_right];
      rewrite ?designated_disjunction, ?designated_conjunction; cbn;
      destruct (designated (v h)); now rewrite ?listed.
Qed.

Lemma each_is_paired (s : sequent) ss : forall fresh : list N,
  length ss <= length fresh -> In s ss -> exists h, In (h, s) (combine fresh ss).
Proof.
  induction ss as [|first ss IH]; [easy|]. intros [|h fresh] enough; [inversion enough|].
  intros [->|listed]; [exists h; now left|].
  destruct (IH fresh (le_S_n _ _ enough) listed) as [other ?]. exists other. now right.
Qed.

Lemma premises_hold_if_added_fails v fresh ss :
  length ss <= length fresh -> holds v (added (combine fresh ss)) = false -> all_hold v ss.
Proof.
  rewrite added_fails. intros enough chosen. apply Forall_forall. intros s listed.
  destruct (each_is_paired s ss fresh enough listed) as [h paired]. apply chosen in paired.
  rewrite holds_by_sides. destruct (designated (v h)); rewrite paired; auto using orb_true_r.
Qed.

Lemma assign_fresh (v : valuation) (choice : sequent -> value) fresh : NoDup fresh -> forall ss,
  exists w, (forall index, ~ In index fresh -> v index = w index)
            /\ forall h s, In (h, s) (combine fresh ss) -> w h = choice s.
Proof.
  induction 1 as [|h fresh new _ IH]; intros [|s ss]; try (now exists v).
  destruct (IH ss) as (w & kept & assigned).
  exists (fun index => if N.eq_dec h index then choice s else w index). cbn. split.
  - intros index outside. destruct (N.eq_dec h index); [tauto | auto].
  - intros other t [[= <- <-]|paired]; [now destruct (N.eq_dec h h)|].
    destruct (N.eq_dec h other) as [<-|]; [now apply in_combine_l in paired | auto].
Qed.

Lemma added_can_fail variables v fresh ss :
  NoDup fresh -> (forall h, In h fresh -> ~ In h variables) ->
  Forall (sequent_within variables) ss -> all_hold v ss ->
  exists w, agree variables v w /\ holds w (added (combine fresh ss)) = false.
Proof.
  unfold all_hold. rewrite !Forall_forall. intros distinct outside inside hold.
  pose (choice s := if some_designated v (succedent s) then Zero else One).
  destruct (assign_fresh v choice fresh distinct ss) as (w & kept & assigned).
  assert (same : agree variables v w) by (intros index ?; apply kept; firstorder).
  exists w. split; [assumption|]. apply added_fails. intros h s paired.
  rewrite (assigned h s paired). apply in_combine_r in paired.
  destruct (inside s paired) as [on_left on_right].
  destruct (sides_agree _ _ _ _ same on_left) as [_ <-].
  destruct (sides_agree _ _ _ _ same on_right) as [<- _].
  generalize (hold s paired). rewrite holds_by_sides. unfold choice.
  now destruct (some_designated v (succedent s)), (some_undesignated v (antecedent s)).
Qed.

(** * Step 4, and the expansion as a whole *)

Definition admitted_by (r : range) (variables : list N) (v : valuation) : Prop :=
  r = TwoValues -> forall index, In index variables -> In (v index) (values_of TwoValues).

Lemma range_formulas_fail r variables v :
  some_undesignated v (added_for_range r variables) = false <-> admitted_by r variables v.
Proof.
  unfold admitted_by. destruct r; try easy. unfold some_undesignated, added_for_range.
  rewrite existsb_map, existsb_none. split.
  - intros classical _ index listed. generalize (classical index listed). cbn.
    destruct (v index); auto; discriminate.
  - intros classical index listed. cbn.
    now destruct (classical eq_refl index listed) as [<-|[<-|[]]].
Qed.

Lemma expansion_fails variables fresh c v : holds v (expansion variables fresh c) = false <->
  holds v (conclusion_sequent (range_of c) (reduce (conclusion c))) = false
  /\ holds v (added (combine fresh (all_premise_sequents c))) = false
  /\ admitted_by (range_of c) variables v.
Proof.
  rewrite <- range_formulas_fail. unfold holds, some_undesignated. cbn.
  rewrite !existsb_app, !orb_false_iff. tauto.
Qed.

Definition sequents_follow (variables : list N) (c : claim) : Prop :=
  forall v, admitted_by (range_of c) variables v -> all_hold v (all_premise_sequents c) ->
  holds v (conclusion_sequent (range_of c) (reduce (conclusion c))) = true.

Lemma expansion_valid variables fresh c :
  suitable variables fresh c -> valid (expansion variables fresh c) <-> sequents_follow variables c.
Proof.
  intros [premises_inside conclusion_inside distinct outside enough]. split.
  - intros is_valid v admitted hold. apply not_false_is_true. intros fails.
    apply premise_sequents_within in premises_inside.
    destruct (added_can_fail variables v fresh _ distinct outside premises_inside hold)
      as (w & same & added_fail).
    apply (eq_true_false_abs _ (is_valid w)), expansion_fails. repeat split.
    + rewrite <- (holds_agree variables v w); auto using conclusion_sequent_within.
    + assumption.
    + intros two index listed. rewrite <- same; auto.
  - intros follow v. apply not_false_is_true. rewrite expansion_fails.
    intros (fails & added_fail & admitted).
    rewrite follow in fails; eauto using premises_hold_if_added_fails. discriminate.
Qed.

(** * Endomorphisms *)

Record endomorphism (e : value -> value) : Prop := {
  keeps_zero : e Zero = Zero;
  keeps_one : e One = One;
  keeps_negation : forall x, e (negation x) = negation (e x);
  keeps_nabla : forall x, e (nabla x) = nabla (e x);
  keeps_meet : forall x y, e (meet x y) = meet (e x) (e y);
  keeps_join : forall x y, e (join x y) = join (e x) (e y)
}.

Definition collapse (middle x : value) : value :=
  match x with Zero => Zero | One => One | _ => middle end.

Definition swap (x : value) : value :=
  match x with Neither => Both | Both => Neither | _ => x end.

(** The valuation that the sequents of step 2 speak of. *)
Definition view (r : range) : value -> value :=
  match r with
  | SixValues | TwoValues => fun x => x
  | ThreeWithBoth => collapse Both
  | ThreeWithNeither => collapse Neither
  end.

Lemma view_endomorphism r : endomorphism (view r).
Proof. destruct r; split; now repeat intros []. Qed.

Lemma swap_endomorphism : endomorphism swap.
Proof. split; now repeat intros []. Qed.

Definition image (e : value -> value) (v w : valuation) : Prop :=
  forall index, w index = e (v index).

Lemma eval_image e v w f : endomorphism e -> image e v w -> eval w f = e (eval v f).
Proof. intros [] mapped. induction f; cbn; auto; congruence. Qed.

Lemma algebraic_preserved e v w c :
  endomorphism e -> image e v w -> algebraic c = true -> satisfies v c -> satisfies w c.
Proof.
  intros keeps mapped. destruct c; try easy; cbn; intros _;
    rewrite !(eval_image e v w), <- ?(keeps_meet e) by assumption; congruence.
Qed.

(** * Steps 1 and 2 *)

Lemma sequent_in_view r v w s : image (view r) v w ->
  holds v (conclusion_sequent r (ReducedSequent s)) = holds w s.
Proof.
  intros mapped. pose proof (fun f => eval_image _ v w f (view_endomorphism r) mapped) as evals.
  unfold holds. destruct r; cbn; rewrite ?existsb_map; f_equal; apply existsb_same;
    intros f _; rewrite evals; cbn; now destruct (eval v f).
Qed.

Lemma premise_in_view r v w c : image (view r) v w ->
  all_hold v (premise_sequents r (reduce c)) <-> satisfies w c.
Proof.
  intros mapped. pose proof (fun f => eval_image _ v w f (view_endomorphism r) mapped) as evals.
  unfold all_hold. rewrite Forall_forall, <- forallb_forall.
  destruct c as [s|a b|a b|a b].
  1: cbn [reduce premise_sequents forallb]; now rewrite andb_true_r, (sequent_in_view r v w).
  all: cbn [satisfies]; rewrite !evals; destruct r; cbn; unfold holds; cbn;
    now destruct (eval v a), (eval v b).
Qed.

Lemma premises_in_view v w c : image (view (range_of c)) v w ->
  all_hold v (all_premise_sequents c) <-> Forall (satisfies w) (premises c).
Proof.
  intros mapped. unfold all_hold, all_premise_sequents. rewrite Forall_flat_map.
  split; apply Forall_impl; intros premise; now apply premise_in_view.
Qed.

(** A conclusion's sequent is the first that it would have as a premise. *)
Lemma conclusion_holds_if_satisfied r v w c :
  image (view r) v w -> satisfies w c -> holds v (conclusion_sequent r (reduce c)) = true.
Proof.
  intros mapped satisfied. apply (premise_in_view r v w c mapped) in satisfied.
  destruct (reduce c), r; exact (Forall_inv satisfied).
Qed.

Lemma eval_two_values v f :
  (forall index, In (v index) (values_of TwoValues)) -> In (eval v f) (values_of TwoValues).
Proof.
  intros classical. induction f; cbn [eval]; auto;
    repeat match goal with known : In _ _ |- _ => destruct known as [<-|[<-|[]]] end; cbn; auto.
Qed.

Lemma view_fixes_range r (v : valuation) :
  (forall index, In (v index) (values_of r)) -> image (view r) v v.
Proof.
  intros in_range index. generalize (in_range index).
  destruct r, (v index); cbn; intuition discriminate.
Qed.

Lemma conclusion_satisfied_if_holds r v c : (forall index, In (v index) (values_of r)) ->
  (r = SixValues -> algebraic c = false) ->
  holds v (conclusion_sequent r (reduce c)) = true -> satisfies v c.
Proof.
  intros in_range allowed sequent_holds.
  apply (premise_in_view r v v c (view_fixes_range r v in_range)).
  destruct c as [s|a b|a b|a b], r; try (now repeat constructor); try (now discriminate allowed).
  all: apply Forall_forall, forallb_forall; revert sequent_holds; cbn; unfold holds; cbn.
  all: destruct (eval_two_values v a in_range) as [<-|[<-|[]]];
    now destruct (eval_two_values v b in_range) as [<-|[<-|[]]].
Qed.

(** The four prime filters separate the values, and each is an endomorphism's preimage of the
    designated set. *)
Lemma satisfied_if_holds_in_all_images v c : algebraic c = true ->
  (forall e, endomorphism e ->
     holds (fun index => e (v index)) (conclusion_sequent SixValues (reduce c)) = true) ->
  satisfies v c.
Proof.
  intros is_algebraic in_image.
  assert (evals : forall e f, endomorphism e -> eval (fun index => e (v index)) f = e (eval v f))
    by (intros; now apply eval_image).
  generalize (in_image _ (view_endomorphism SixValues)) (in_image _ swap_endomorphism)
    (in_image _ (view_endomorphism ThreeWithBoth))
    (in_image _ (view_endomorphism ThreeWithNeither)).
  destruct c as [| |a b|a b]; try discriminate; unfold holds; cbn -[view];
    rewrite !evals by auto using view_endomorphism, swap_endomorphism;
    now destruct (eval v a), (eval v b).
Qed.

(** * The theorems *)

Lemma valuation_in_range r variables v : admitted_by r variables v ->
  exists u w, agree variables v u /\ image (view r) u w /\ forall index, In (w index) (values_of r).
Proof.
  intros admitted.
  pose (u index := match r with TwoValues => collapse One (v index) | _ => v index end).
  exists u, (fun index => view r (u index)). unfold u. repeat split; intros index.
  - intros listed. destruct r; try easy.
    now destruct (admitted eq_refl index listed) as [<-|[<-|[]]].
  - destruct r, (v index); cbn; tauto.
Qed.

Lemma sequents_follow_if_true variables fresh c :
  suitable variables fresh c -> true_claim c -> sequents_follow variables c.
Proof.
  intros [premises_inside conclusion_inside _ _ _] is_true v admitted hold.
  destruct (valuation_in_range _ _ _ admitted) as (u & w & same & mapped & in_range).
  rewrite (holds_agree variables v u) by auto using conclusion_sequent_within.
  apply (conclusion_holds_if_satisfied _ u w _ mapped), (is_true w in_range).
  apply (premises_in_view u w c mapped). apply premise_sequents_within in premises_inside.
  unfold all_hold in *. rewrite Forall_forall in *. intros s listed.
  rewrite <- (holds_agree variables v u); auto.
Qed.

Lemma true_if_sequents_follow variables c :
  refused c = false -> sequents_follow variables c -> true_claim c.
Proof.
  intros accepted follow v in_range satisfied.
  assert (cases : (range_of c = SixValues -> algebraic (conclusion c) = false)
    \/ range_of c = SixValues /\ algebraic (conclusion c) = true
       /\ forallb algebraic (premises c) = true).
  { revert accepted. unfold refused. destruct (range_of c); try (now left).
    destruct (algebraic (conclusion c)), (forallb algebraic (premises c)); auto. }
  destruct cases as [direct|(six & is_algebraic & all_algebraic)].
  - apply (conclusion_satisfied_if_holds _ v _ in_range direct), follow.
    + intros two index _. now rewrite <- two.
    + now apply (premises_in_view v v c (view_fixes_range _ v in_range)).
  - apply (satisfied_if_holds_in_all_images v _ is_algebraic). intros e keeps.
    rewrite <- six. apply follow; [now rewrite six|].
    apply (premises_in_view _ (fun index => e (v index))); [now rewrite six|].
    rewrite forallb_forall in all_algebraic. rewrite Forall_forall in *. intros premise listed.
    apply (algebraic_preserved e v); auto. easy.
Qed.

Theorem expansion_correct variables fresh c : suitable variables fresh c -> refused c = false ->
  true_claim c <-> valid (expansion variables fresh c).
Proof.
  intros fits accepted. rewrite (expansion_valid _ _ _ fits). split.
  - now apply (sequents_follow_if_true variables fresh).
  - now apply true_if_sequents_follow.
Qed.

(** [⇒ p // ⊤ ≤ p] fails at p = b, yet it would expand to [⊤, h ∨ p ⇒ p, h]. *)
Theorem refusal_needed : exists variables fresh c, suitable variables fresh c /\ refused c = true
  /\ valid (expansion variables fresh c) /\ ~ true_claim c.
Proof.
  exists [0%N], [1%N], (Claim SixValues [Entails ([] ⇒ [Var 0])] (Below ⊤ (Var 0))).
  split; [|split; [reflexivity|split]].
  - split; repeat constructor; cbn; intuition congruence.
  - intros v. unfold holds. cbn. now destruct (v 0%N), (v 1%N).
  - intros is_true. discriminate (is_true (fun _ => Both)); [cbn; tauto | repeat constructor].
Qed.
