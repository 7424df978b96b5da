


SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;


CREATE FUNCTION public.entry_no_delete() RETURNS trigger
    LANGUAGE plpgsql
    AS $$ BEGIN IF TRUE THEN RAISE integrity_constraint_violation USING MESSAGE = 'The audit log is append-only.'; END IF; RETURN OLD; END $$;



CREATE FUNCTION public.entry_no_truncate() RETURNS trigger
    LANGUAGE plpgsql
    AS $$ BEGIN IF TRUE THEN RAISE integrity_constraint_violation USING MESSAGE = 'The audit log is append-only.'; END IF; RETURN NEW; END $$;



CREATE FUNCTION public.entry_no_update() RETURNS trigger
    LANGUAGE plpgsql
    AS $$ BEGIN IF TRUE THEN RAISE integrity_constraint_violation USING MESSAGE = 'The audit log is append-only.'; END IF; RETURN NEW; END $$;



CREATE FUNCTION public.planrow_no_delete() RETURNS trigger
    LANGUAGE plpgsql
    AS $$ BEGIN IF EXISTS (SELECT 1 FROM tables_plantable WHERE digest <> '' AND (id = ANY (ARRAY (SELECT DISTINCT table_id FROM changed)))) THEN RAISE integrity_constraint_violation USING MESSAGE = 'A checked table never changes.'; END IF; RETURN NULL; END $$;



CREATE FUNCTION public.planrow_no_insert() RETURNS trigger
    LANGUAGE plpgsql
    AS $$ BEGIN IF EXISTS (SELECT 1 FROM tables_plantable WHERE digest <> '' AND (id = ANY (ARRAY (SELECT DISTINCT table_id FROM changed)))) THEN RAISE integrity_constraint_violation USING MESSAGE = 'A checked table never changes.'; END IF; RETURN NULL; END $$;



CREATE FUNCTION public.planrow_no_truncate() RETURNS trigger
    LANGUAGE plpgsql
    AS $$ BEGIN IF TRUE THEN RAISE integrity_constraint_violation USING MESSAGE = 'A checked table never changes.'; END IF; RETURN NEW; END $$;



CREATE FUNCTION public.planrow_no_update() RETURNS trigger
    LANGUAGE plpgsql
    AS $$ BEGIN IF EXISTS (SELECT 1 FROM tables_plantable WHERE digest <> '' AND (id IN (OLD.table_id, NEW.table_id))) THEN RAISE integrity_constraint_violation USING MESSAGE = 'A checked table never changes.'; END IF; RETURN NEW; END $$;



CREATE FUNCTION public.plantable_keeps_citation() RETURNS trigger
    LANGUAGE plpgsql
    AS $$ BEGIN IF OLD.digest <> '' AND OLD.prescribed_by <> NEW.prescribed_by THEN RAISE integrity_constraint_violation USING MESSAGE = 'A checked table never changes.'; END IF; RETURN NEW; END $$;



CREATE FUNCTION public.plantable_no_delete() RETURNS trigger
    LANGUAGE plpgsql
    AS $$ BEGIN IF OLD.digest <> '' THEN RAISE integrity_constraint_violation USING MESSAGE = 'A checked table never changes.'; END IF; RETURN OLD; END $$;



CREATE FUNCTION public.plantable_no_truncate() RETURNS trigger
    LANGUAGE plpgsql
    AS $$ BEGIN IF TRUE THEN RAISE integrity_constraint_violation USING MESSAGE = 'A checked table never changes.'; END IF; RETURN NEW; END $$;



CREATE FUNCTION public.plantable_no_update() RETURNS trigger
    LANGUAGE plpgsql
    AS $$ BEGIN IF OLD.digest <> '' AND (OLD."id" <> NEW."id" OR NEW."id" IS NULL OR OLD."name" <> NEW."name" OR NEW."name" IS NULL OR OLD."version" <> NEW."version" OR NEW."version" IS NULL OR OLD."author_id" <> NEW."author_id" OR NEW."author_id" IS NULL OR OLD."first" <> NEW."first" OR NEW."first" IS NULL OR OLD."last" <> NEW."last" OR NEW."last" IS NULL OR OLD."lq_percent" <> NEW."lq_percent" OR NEW."lq_percent" IS NULL OR OLD."risk_limit_percent" <> NEW."risk_limit_percent" OR NEW."risk_limit_percent" IS NULL OR OLD."prior_a" <> NEW."prior_a" OR NEW."prior_a" IS NULL OR OLD."prior_b" <> NEW."prior_b" OR NEW."prior_b" IS NULL OR OLD."digest" <> NEW."digest" OR NEW."digest" IS NULL OR OLD."engine_version" <> NEW."engine_version" OR NEW."engine_version" IS NULL OR OLD."violations" <> NEW."violations" OR NEW."violations" IS NULL) THEN RAISE integrity_constraint_violation USING MESSAGE = 'A checked table never changes.'; END IF; RETURN NEW; END $$;



CREATE FUNCTION public.scheme_no_delete() RETURNS trigger
    LANGUAGE plpgsql
    AS $$ BEGIN IF TRUE THEN RAISE integrity_constraint_violation USING MESSAGE = 'A scheme never changes.'; END IF; RETURN OLD; END $$;



CREATE FUNCTION public.scheme_no_insert() RETURNS trigger
    LANGUAGE plpgsql
    AS $$ BEGIN IF EXISTS (SELECT 1 FROM schemes_scheme WHERE id = NEW.id OR (authority_id = NEW.authority_id AND name = NEW.name AND version = NEW.version)) THEN RAISE integrity_constraint_violation USING MESSAGE = 'A scheme never changes.'; END IF; RETURN NEW; END $$;



CREATE FUNCTION public.scheme_no_truncate() RETURNS trigger
    LANGUAGE plpgsql
    AS $$ BEGIN IF TRUE THEN RAISE integrity_constraint_violation USING MESSAGE = 'A scheme never changes.'; END IF; RETURN NEW; END $$;



CREATE FUNCTION public.scheme_no_update() RETURNS trigger
    LANGUAGE plpgsql
    AS $$ BEGIN IF OLD."id" <> NEW."id" OR OLD."authority_id" <> NEW."authority_id" OR OLD."name" <> NEW."name" OR OLD."version" <> NEW."version" OR OLD."content" <> NEW."content" OR OLD."digest" <> NEW."digest" OR OLD."proposer_id" <> NEW."proposer_id" THEN RAISE integrity_constraint_violation USING MESSAGE = 'A scheme never changes.'; END IF; RETURN NEW; END $$;


SET default_tablespace = '';

SET default_table_access_method = heap;


CREATE TABLE public.accounts_authority (
    id bigint NOT NULL,
    code character varying(50) NOT NULL,
    name character varying(200) NOT NULL
);



ALTER TABLE public.accounts_authority ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.accounts_authority_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);



CREATE TABLE public.accounts_identity (
    id uuid NOT NULL,
    issuer text NOT NULL,
    subject character varying(255) NOT NULL,
    user_id uuid NOT NULL
);



CREATE TABLE public.accounts_secondfactor (
    id uuid NOT NULL,
    key character varying(64) NOT NULL,
    recovery_digests jsonb NOT NULL,
    last_step bigint NOT NULL,
    failures integer NOT NULL,
    failed_at timestamp with time zone,
    user_id uuid NOT NULL,
    CONSTRAINT accounts_secondfactor_failures_check CHECK ((failures >= 0))
);



CREATE TABLE public.accounts_token (
    id uuid NOT NULL,
    label character varying(100) NOT NULL,
    digest character varying(64) NOT NULL,
    issued_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    revoked_at timestamp with time zone,
    user_id uuid NOT NULL,
    read_only boolean DEFAULT false NOT NULL
);



CREATE TABLE public.accounts_user (
    password character varying(128) NOT NULL,
    last_login timestamp with time zone,
    id uuid NOT NULL,
    username character varying(150) NOT NULL,
    full_name character varying(200) NOT NULL,
    roles jsonb NOT NULL,
    is_active boolean NOT NULL,
    is_superuser boolean NOT NULL,
    authority_id bigint,
    language character varying(20) NOT NULL
);



CREATE TABLE public.audit_entry (
    id bigint NOT NULL,
    format smallint NOT NULL,
    log character varying(80) NOT NULL,
    sequence bigint NOT NULL,
    at timestamp with time zone NOT NULL,
    actor character varying(150) NOT NULL,
    actor_id uuid,
    action character varying(50) NOT NULL,
    lot uuid,
    "table" uuid,
    canonical_data text NOT NULL,
    previous_hash character varying(64) NOT NULL,
    hash character varying(64) NOT NULL,
    CONSTRAINT audit_entry_format_check CHECK ((format >= 0)),
    CONSTRAINT audit_entry_sequence_check CHECK ((sequence >= 0))
);



ALTER TABLE public.audit_entry ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.audit_entry_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);



CREATE TABLE public.auth_group (
    id integer NOT NULL,
    name character varying(150) NOT NULL
);



ALTER TABLE public.auth_group ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.auth_group_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);



CREATE TABLE public.auth_group_permissions (
    id bigint NOT NULL,
    group_id integer NOT NULL,
    permission_id integer NOT NULL
);



ALTER TABLE public.auth_group_permissions ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.auth_group_permissions_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);



CREATE TABLE public.auth_permission (
    id integer NOT NULL,
    name character varying(255) NOT NULL,
    content_type_id integer NOT NULL,
    codename character varying(100) NOT NULL
);



ALTER TABLE public.auth_permission ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.auth_permission_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);



CREATE TABLE public.axes_accessattempt (
    id integer NOT NULL,
    user_agent character varying(255) NOT NULL,
    ip_address inet,
    username character varying(255),
    http_accept character varying(1025) NOT NULL,
    path_info character varying(255) NOT NULL,
    attempt_time timestamp with time zone NOT NULL,
    get_data text NOT NULL,
    post_data text NOT NULL,
    failures_since_start integer NOT NULL,
    CONSTRAINT axes_accessattempt_failures_since_start_check CHECK ((failures_since_start >= 0))
);



ALTER TABLE public.axes_accessattempt ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.axes_accessattempt_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);



CREATE TABLE public.axes_accessattemptexpiration (
    access_attempt_id integer NOT NULL,
    expires_at timestamp with time zone NOT NULL
);



CREATE TABLE public.axes_accessfailurelog (
    id integer NOT NULL,
    user_agent character varying(255) NOT NULL,
    ip_address inet,
    username character varying(255),
    http_accept character varying(1025) NOT NULL,
    path_info character varying(255) NOT NULL,
    attempt_time timestamp with time zone NOT NULL,
    locked_out boolean NOT NULL
);



ALTER TABLE public.axes_accessfailurelog ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.axes_accessfailurelog_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);



CREATE TABLE public.axes_accesslog (
    id integer NOT NULL,
    user_agent character varying(255) NOT NULL,
    ip_address inet,
    username character varying(255),
    http_accept character varying(1025) NOT NULL,
    path_info character varying(255) NOT NULL,
    attempt_time timestamp with time zone NOT NULL,
    logout_time timestamp with time zone,
    session_hash character varying(64) NOT NULL
);



ALTER TABLE public.axes_accesslog ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.axes_accesslog_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);



CREATE TABLE public.campaigns_campaign (
    id uuid NOT NULL,
    sequence bigint NOT NULL,
    name character varying(100) NOT NULL,
    scheme character varying(100) NOT NULL,
    started_at timestamp with time zone NOT NULL,
    job_count integer NOT NULL,
    heartbeat_at timestamp with time zone NOT NULL,
    authority_id bigint NOT NULL,
    CONSTRAINT campaigns_campaign_job_count_check CHECK ((job_count >= 0)),
    CONSTRAINT campaigns_campaign_sequence_check CHECK ((sequence >= 0))
);



CREATE TABLE public.campaigns_job (
    id bigint NOT NULL,
    step character varying(20) NOT NULL,
    "values" jsonb NOT NULL,
    restarts smallint NOT NULL,
    campaign_id uuid NOT NULL,
    inspector_id uuid NOT NULL,
    member_id bigint NOT NULL,
    CONSTRAINT campaigns_job_restarts_check CHECK ((restarts >= 0))
);



ALTER TABLE public.campaigns_job ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.campaigns_job_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);



CREATE TABLE public.campaigns_member (
    id bigint NOT NULL,
    reference character varying(100) NOT NULL,
    errors jsonb NOT NULL,
    warnings jsonb NOT NULL,
    noted_after bigint NOT NULL,
    campaign_id uuid NOT NULL,
    lot_id uuid,
    CONSTRAINT campaigns_member_noted_after_check CHECK ((noted_after >= 0))
);



ALTER TABLE public.campaigns_member ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.campaigns_member_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);



CREATE TABLE public.django_admin_log (
    id integer NOT NULL,
    action_time timestamp with time zone NOT NULL,
    object_id text,
    object_repr character varying(200) NOT NULL,
    action_flag smallint NOT NULL,
    change_message text NOT NULL,
    content_type_id integer,
    user_id uuid NOT NULL,
    CONSTRAINT django_admin_log_action_flag_check CHECK ((action_flag >= 0))
);



ALTER TABLE public.django_admin_log ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.django_admin_log_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);



CREATE TABLE public.django_content_type (
    id integer NOT NULL,
    app_label character varying(100) NOT NULL,
    model character varying(100) NOT NULL
);



ALTER TABLE public.django_content_type ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.django_content_type_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);



CREATE TABLE public.django_migrations (
    id bigint NOT NULL,
    app character varying(255) NOT NULL,
    name character varying(255) NOT NULL,
    applied timestamp with time zone NOT NULL
);



ALTER TABLE public.django_migrations ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.django_migrations_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);



CREATE TABLE public.django_session (
    session_key character varying(40) NOT NULL,
    session_data text NOT NULL,
    expire_date timestamp with time zone NOT NULL
);



CREATE TABLE public.idempotency_answeredrequest (
    id bigint NOT NULL,
    key character varying(255) NOT NULL,
    fingerprint character varying(64) NOT NULL,
    answer text NOT NULL,
    answered_at timestamp with time zone NOT NULL,
    user_id uuid NOT NULL
);



ALTER TABLE public.idempotency_answeredrequest ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.idempotency_answeredrequest_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);



CREATE TABLE public.lots_appliedplan (
    lot_id uuid NOT NULL,
    notation text NOT NULL,
    entry_id bigint NOT NULL,
    table_id uuid NOT NULL,
    stages jsonb NOT NULL,
    server_seeds jsonb NOT NULL,
    scheme_id uuid
);



CREATE TABLE public.lots_correction (
    id uuid NOT NULL,
    state character varying(10) NOT NULL,
    reason text NOT NULL,
    before jsonb NOT NULL,
    after jsonb NOT NULL,
    lot_id uuid NOT NULL,
    proposed_entry_id bigint NOT NULL,
    proposer_id uuid NOT NULL,
    settled_entry_id bigint
);



CREATE TABLE public.lots_drawnitem (
    id bigint NOT NULL,
    "position" integer NOT NULL,
    identifier character varying(64) NOT NULL COLLATE pg_catalog."C",
    role character varying(10) NOT NULL,
    replaced_by character varying(64) NOT NULL COLLATE pg_catalog."C",
    replacement_reason character varying(20) NOT NULL,
    replacement_note text NOT NULL,
    conforming boolean,
    lot_id uuid NOT NULL,
    stage smallint NOT NULL,
    measurement jsonb,
    CONSTRAINT lots_drawnitem_position_check CHECK (("position" >= 0)),
    CONSTRAINT lots_drawnitem_stage_check CHECK ((stage >= 0)),
    CONSTRAINT only_the_sample_has_results CHECK (((conforming IS NULL) OR ((role)::text = 'sample'::text)))
);



ALTER TABLE public.lots_drawnitem ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.lots_drawnitem_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);



CREATE TABLE public.lots_item (
    identifier character varying(64) NOT NULL COLLATE pg_catalog."C",
    lot_id uuid NOT NULL
);



CREATE TABLE public.lots_lot (
    id uuid NOT NULL,
    sequence bigint NOT NULL,
    state character varying(10) NOT NULL,
    registered_at timestamp with time zone NOT NULL,
    reference character varying(100) NOT NULL,
    official_number character varying(100) NOT NULL,
    owner character varying(200) NOT NULL,
    instrument character varying(200) NOT NULL,
    manufacturer character varying(200) NOT NULL,
    model character varying(200) NOT NULL,
    first_year smallint,
    last_year smallint,
    meter_type character varying(64) NOT NULL,
    stated_size integer,
    item_count integer,
    items_digest character varying(64) NOT NULL,
    tested integer NOT NULL,
    nonconforming integer NOT NULL,
    consumer_risk double precision,
    valid_until date,
    closing_reason text NOT NULL,
    authority_id bigint NOT NULL,
    closing_entry_id bigint,
    previous_lot_id uuid,
    list_sequence bigint NOT NULL,
    official_key character varying(64) NOT NULL,
    replaced_elsewhere integer NOT NULL,
    drawn_stages smallint NOT NULL,
    tested_stages smallint NOT NULL,
    stage_figures jsonb NOT NULL,
    extension_years smallint,
    tested_on date,
    search_text text NOT NULL,
    CONSTRAINT closed_lot_has_its_entry CHECK ((((closing_entry_id IS NULL) AND ((state)::text = ANY ((ARRAY['registered'::character varying, 'planned'::character varying, 'drawn'::character varying])::text[]))) OR ((NOT ((state)::text = ANY ((ARRAY['registered'::character varying, 'planned'::character varying, 'drawn'::character varying])::text[]))) AND (closing_entry_id IS NOT NULL)))),
    CONSTRAINT failures_were_tested CHECK ((nonconforming <= tested)),
    CONSTRAINT lots_lot_drawn_stages_check CHECK ((drawn_stages >= 0)),
    CONSTRAINT lots_lot_extension_years_check CHECK ((extension_years >= 0)),
    CONSTRAINT lots_lot_first_year_check CHECK ((first_year >= 0)),
    CONSTRAINT lots_lot_item_count_check CHECK ((item_count >= 0)),
    CONSTRAINT lots_lot_last_year_check CHECK ((last_year >= 0)),
    CONSTRAINT lots_lot_list_sequence_check CHECK ((list_sequence >= 0)),
    CONSTRAINT lots_lot_nonconforming_check CHECK ((nonconforming >= 0)),
    CONSTRAINT lots_lot_replaced_elsewhere_check CHECK ((replaced_elsewhere >= 0)),
    CONSTRAINT lots_lot_sequence_check CHECK ((sequence >= 0)),
    CONSTRAINT lots_lot_stated_size_check CHECK ((stated_size >= 0)),
    CONSTRAINT lots_lot_tested_check CHECK ((tested >= 0)),
    CONSTRAINT lots_lot_tested_stages_check CHECK ((tested_stages >= 0))
);



CREATE TABLE public.lots_lot_redraw_of (
    id bigint NOT NULL,
    from_lot_id uuid NOT NULL,
    to_lot_id uuid NOT NULL
);



ALTER TABLE public.lots_lot_redraw_of ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.lots_lot_redraw_of_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);



CREATE TABLE public.lots_overlap (
    id bigint NOT NULL,
    lot_id uuid NOT NULL,
    other_id uuid NOT NULL,
    is_certain boolean NOT NULL
);



ALTER TABLE public.lots_overlap ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.lots_overlap_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);



CREATE TABLE public.lots_stagedraw (
    id bigint NOT NULL,
    lot_id uuid NOT NULL,
    stage smallint NOT NULL,
    server_seed character varying(64) NOT NULL,
    witness_seed character varying(200) NOT NULL,
    entry_id bigint NOT NULL,
    CONSTRAINT lots_stagedraw_stage_check CHECK ((stage >= 0))
);



ALTER TABLE public.lots_stagedraw ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.lots_stagedraw_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);



CREATE TABLE public.schemes_scheme (
    id uuid NOT NULL,
    sequence bigint NOT NULL,
    name character varying(100) NOT NULL,
    version integer NOT NULL,
    state character varying(10) NOT NULL,
    content jsonb NOT NULL,
    digest character varying(64) NOT NULL,
    proposed_at timestamp with time zone NOT NULL,
    approved_at timestamp with time zone,
    ended_at timestamp with time zone,
    authority_id bigint NOT NULL,
    proposer_id uuid NOT NULL,
    reviewer_id uuid,
    CONSTRAINT scheme_approved_by_second_person CHECK ((((state)::text = ANY ((ARRAY['proposed'::character varying, 'rejected'::character varying])::text[])) OR ((approved_at IS NOT NULL) AND (reviewer_id IS NOT NULL) AND (NOT ((reviewer_id = proposer_id) AND (reviewer_id IS NOT NULL)))))),
    CONSTRAINT schemes_scheme_sequence_check CHECK ((sequence >= 0)),
    CONSTRAINT schemes_scheme_version_check CHECK ((version >= 0))
);



CREATE TABLE public.tables_planrow (
    id bigint NOT NULL,
    first integer NOT NULL,
    last integer NOT NULL,
    plan character varying(200) NOT NULL,
    violations integer,
    worst_risk double precision,
    worst_lot_size integer,
    max_excess integer,
    total_excess bigint,
    table_id uuid NOT NULL,
    worst_stage smallint,
    stage_risks jsonb,
    worst_whole_lot_risk double precision,
    worst_whole_lot_size integer,
    CONSTRAINT row_is_not_empty CHECK ((first <= last)),
    CONSTRAINT tables_planrow_first_check CHECK ((first >= 0)),
    CONSTRAINT tables_planrow_last_check CHECK ((last >= 0)),
    CONSTRAINT tables_planrow_violations_check CHECK ((violations >= 0)),
    CONSTRAINT tables_planrow_worst_lot_size_check CHECK ((worst_lot_size >= 0)),
    CONSTRAINT tables_planrow_worst_stage_check CHECK ((worst_stage >= 0)),
    CONSTRAINT tables_planrow_worst_whole_lot_size_check CHECK ((worst_whole_lot_size >= 0))
);



ALTER TABLE public.tables_planrow ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.tables_planrow_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);



CREATE TABLE public.tables_plantable (
    id uuid NOT NULL,
    sequence bigint NOT NULL,
    name character varying(100) NOT NULL,
    version integer NOT NULL,
    state character varying(10) NOT NULL,
    lq_percent numeric(6,4) NOT NULL,
    risk_limit_percent numeric(6,4) NOT NULL,
    prior_a numeric(11,4) NOT NULL,
    prior_b numeric(11,4) NOT NULL,
    first integer NOT NULL,
    last integer NOT NULL,
    options jsonb,
    proposed_at timestamp with time zone NOT NULL,
    progress double precision NOT NULL,
    attempts smallint NOT NULL,
    heartbeat_at timestamp with time zone NOT NULL,
    failure_reason text NOT NULL,
    digest character varying(64) NOT NULL,
    engine_version character varying(20) NOT NULL,
    violations integer,
    check_result jsonb,
    review_reason text NOT NULL,
    approved_at timestamp with time zone,
    ended_at timestamp with time zone,
    withdrawal_reason text NOT NULL,
    author_id uuid NOT NULL,
    reviewer_id uuid,
    failure_values jsonb,
    prescribed_by text NOT NULL,
    CONSTRAINT approved_if_sound_by_second_person CHECK (((NOT ((state)::text = ANY ((ARRAY['approved'::character varying, 'superseded'::character varying, 'withdrawn'::character varying])::text[]))) OR (((violations = 0) OR (NOT (prescribed_by = ''::text))) AND (approved_at IS NOT NULL) AND (reviewer_id IS NOT NULL) AND (violations IS NOT NULL) AND (NOT ((reviewer_id = author_id) AND (reviewer_id IS NOT NULL)))))),
    CONSTRAINT tables_plantable_attempts_check CHECK ((attempts >= 0)),
    CONSTRAINT tables_plantable_first_check CHECK ((first >= 0)),
    CONSTRAINT tables_plantable_last_check CHECK ((last >= 0)),
    CONSTRAINT tables_plantable_sequence_check CHECK ((sequence >= 0)),
    CONSTRAINT tables_plantable_version_check CHECK ((version >= 0)),
    CONSTRAINT tables_plantable_violations_check CHECK ((violations >= 0))
);



CREATE TABLE public.tables_review (
    table_id uuid NOT NULL,
    data jsonb NOT NULL
);



INSERT INTO public.accounts_authority VALUES (1, 'north', 'North Office');









INSERT INTO public.accounts_token VALUES ('d643beb7-d7c2-4a58-b116-a0325fb0aa12', '', '7ff4f475c20db93eac0eb3920d97084e8e693d3f2ad90ed9f980e702e91e5ef8', '2026-12-20 10:32:17.990733+00', '2027-03-20 10:32:17.990733+00', NULL, 'b3363095-0dab-4906-99cb-57d1c3e08ca9', false);
INSERT INTO public.accounts_token VALUES ('5e52452c-da39-41f1-9620-347d3e3c39b3', '', '7213f5cbe5179cdfdae8634990d4777b50bbe6365f737554c7981755c1d11664', '2026-12-20 10:32:20.425394+00', '2027-03-20 10:32:20.425394+00', NULL, '74ae72fb-13d8-4a5e-9970-364792b1ea31', false);
INSERT INTO public.accounts_token VALUES ('0ee84c95-ee8b-4c4f-8668-cbbfed2ddba7', '', '5626331992af9b563bfa07de974f21cb749a28dcd86d387891ebbe1b3930cc44', '2026-12-20 10:32:23.048783+00', '2027-03-20 10:32:23.048783+00', NULL, 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e', false);
INSERT INTO public.accounts_token VALUES ('ef738be7-c8c5-40e7-b697-843a1c902c1a', '', 'd966a814164403674c351bb3c7005129e5c0e59da941a1906ce62b80ef76ae23', '2026-12-20 10:32:27.438394+00', '2027-03-20 10:32:27.438394+00', NULL, 'd929257a-4e97-4a4d-a9fc-603945492417', false);



INSERT INTO public.accounts_user VALUES ('!Lc33yZGvJBqReGfw6dz5gKrILzPniOyQvLIXAUT3', NULL, 'b3363095-0dab-4906-99cb-57d1c3e08ca9', 'author', '', '["author"]', true, false, 1, '');
INSERT INTO public.accounts_user VALUES ('!LrjLJkO66QwYc1eNQj8v6RIvZpRXeZRVe6eq88yX', NULL, '74ae72fb-13d8-4a5e-9970-364792b1ea31', 'approver', '', '["approver"]', true, false, 1, '');
INSERT INTO public.accounts_user VALUES ('!iGxPsFvw506hwy8gudcONSHQaYGZs4cTrFuQkVxE', NULL, 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e', 'first', '', '["inspector"]', true, false, 1, '');
INSERT INTO public.accounts_user VALUES ('!x15s4YVRAtXmITrBYJ2BL7ukRIJcjx84Co676QZr', NULL, 'd929257a-4e97-4a4d-a9fc-603945492417', 'second', '', '["inspector"]', true, false, 1, '');



INSERT INTO public.audit_entry VALUES (1, 1, 'authority:north', 1, '2026-12-20 10:32:15.296603+00', '(command line)', NULL, 'authority.added', NULL, NULL, '{"code":"north","name":"North Office"}', '0000000000000000000000000000000000000000000000000000000000000000', '25357248275178b4ec225c5b02253e7ad044f3308fa6c8ad14a420affcb719af');
INSERT INTO public.audit_entry VALUES (2, 1, 'authority:north', 2, '2026-12-20 10:32:16.732761+00', '(command line)', NULL, 'user.added', NULL, NULL, '{"full_name":"","is_active":true,"is_administrator":false,"roles":["author"],"user_id":"b3363095-0dab-4906-99cb-57d1c3e08ca9","username":"author"}', '25357248275178b4ec225c5b02253e7ad044f3308fa6c8ad14a420affcb719af', '41d065baae508341e01a65f695aade98644af677bd9251aff91b66175115d065');
INSERT INTO public.audit_entry VALUES (3, 1, 'authority:north', 3, '2026-12-20 10:32:17.997087+00', '(command line)', NULL, 'token.issued', NULL, NULL, '{"expires_at":"2027-03-20T10:32:17.990733Z","label":"","token_id":"d643beb7-d7c2-4a58-b116-a0325fb0aa12","user_id":"b3363095-0dab-4906-99cb-57d1c3e08ca9","username":"author"}', '41d065baae508341e01a65f695aade98644af677bd9251aff91b66175115d065', 'bfe67da0ffac61b71645aee6b4c022f328482d9c09b53f6f0b1f96a44e769703');
INSERT INTO public.audit_entry VALUES (4, 1, 'authority:north', 4, '2026-12-20 10:32:19.232264+00', '(command line)', NULL, 'user.added', NULL, NULL, '{"full_name":"","is_active":true,"is_administrator":false,"roles":["approver"],"user_id":"74ae72fb-13d8-4a5e-9970-364792b1ea31","username":"approver"}', 'bfe67da0ffac61b71645aee6b4c022f328482d9c09b53f6f0b1f96a44e769703', 'ae4bafa0e9497c80a12ec5fcf88ea0a93b4bdf970cf6ebaa6657acf1de6410d5');
INSERT INTO public.audit_entry VALUES (5, 1, 'authority:north', 5, '2026-12-20 10:32:20.428311+00', '(command line)', NULL, 'token.issued', NULL, NULL, '{"expires_at":"2027-03-20T10:32:20.425394Z","label":"","token_id":"5e52452c-da39-41f1-9620-347d3e3c39b3","user_id":"74ae72fb-13d8-4a5e-9970-364792b1ea31","username":"approver"}', 'ae4bafa0e9497c80a12ec5fcf88ea0a93b4bdf970cf6ebaa6657acf1de6410d5', 'e5a11db1ca15ac7742c933edaacf134809d893afc46ada36e41201930dcb0fe8');
INSERT INTO public.audit_entry VALUES (6, 1, 'authority:north', 6, '2026-12-20 10:32:21.73951+00', '(command line)', NULL, 'user.added', NULL, NULL, '{"full_name":"","is_active":true,"is_administrator":false,"roles":["inspector"],"user_id":"f6ee19a9-ba4e-4339-b08c-708f8ce6262e","username":"first"}', 'e5a11db1ca15ac7742c933edaacf134809d893afc46ada36e41201930dcb0fe8', '9e9c369349c3783f12ff6e501884adf86e1a1f283db86ff5d2eff10ca9f181b3');
INSERT INTO public.audit_entry VALUES (7, 1, 'authority:north', 7, '2026-12-20 10:32:23.051976+00', '(command line)', NULL, 'token.issued', NULL, NULL, '{"expires_at":"2027-03-20T10:32:23.048783Z","label":"","token_id":"0ee84c95-ee8b-4c4f-8668-cbbfed2ddba7","user_id":"f6ee19a9-ba4e-4339-b08c-708f8ce6262e","username":"first"}', '9e9c369349c3783f12ff6e501884adf86e1a1f283db86ff5d2eff10ca9f181b3', '91352132ee07d0026bc732de4b4fd3df93d68ce1350f20340d9a5fe46c1e579a');
INSERT INTO public.audit_entry VALUES (8, 1, 'authority:north', 8, '2026-12-20 10:32:24.735653+00', '(command line)', NULL, 'user.added', NULL, NULL, '{"full_name":"","is_active":true,"is_administrator":false,"roles":["inspector"],"user_id":"d929257a-4e97-4a4d-a9fc-603945492417","username":"second"}', '91352132ee07d0026bc732de4b4fd3df93d68ce1350f20340d9a5fe46c1e579a', '24dc0af6983b8eb3c57c24def4601669a6cf5eab06317993596461e8bf881b2e');
INSERT INTO public.audit_entry VALUES (9, 1, 'authority:north', 9, '2026-12-20 10:32:27.445822+00', '(command line)', NULL, 'token.issued', NULL, NULL, '{"expires_at":"2027-03-20T10:32:27.438394Z","label":"","token_id":"ef738be7-c8c5-40e7-b697-843a1c902c1a","user_id":"d929257a-4e97-4a4d-a9fc-603945492417","username":"second"}', '24dc0af6983b8eb3c57c24def4601669a6cf5eab06317993596461e8bf881b2e', 'dad0f4437e07f80158b5b6becb4642003a0fb8e201809f72f049e97b84b8c33e');
INSERT INTO public.audit_entry VALUES (10, 1, 'catalog', 1, '2026-12-20 10:32:29.873294+00', '(service)', NULL, 'key.introduced', NULL, NULL, '{"algorithm":"Ed25519","key_id":"850d8fb31673701e","public_key":"8a07fb2611901aae6d5510bf5a84d2cbdbacfecf4c96a025bda42a1c068356e3"}', '0000000000000000000000000000000000000000000000000000000000000000', '146124cc7e320819d83f298a8a3fde1d0077f947822d91b5a22362b8377c0498');
INSERT INTO public.audit_entry VALUES (11, 1, 'catalog', 2, '2026-12-20 10:32:30.044468+00', 'author', 'b3363095-0dab-4906-99cb-57d1c3e08ca9', 'table.proposed', NULL, '6e3b08cc-9acb-4429-9b9c-33e12f64fd53', '{"criterion":{"lq_percent":"20","prior_a":"1","prior_b":"1","risk_limit_percent":"10"},"first":60,"last":100,"options":null,"table":{"digest":"","id":"6e3b08cc-9acb-4429-9b9c-33e12f64fd53","name":"water","version":1}}', '146124cc7e320819d83f298a8a3fde1d0077f947822d91b5a22362b8377c0498', 'ed921efd7c6418fbcdabaf47c2f69038dee3d75f98ed9145740eb94fd41b92fa');
INSERT INTO public.audit_entry VALUES (12, 1, 'catalog', 3, '2026-12-20 10:32:30.072391+00', '(worker)', NULL, 'table.started', NULL, '6e3b08cc-9acb-4429-9b9c-33e12f64fd53', '{"attempt":1,"table":{"digest":"","id":"6e3b08cc-9acb-4429-9b9c-33e12f64fd53","name":"water","version":1}}', 'ed921efd7c6418fbcdabaf47c2f69038dee3d75f98ed9145740eb94fd41b92fa', '0dd819512dad6eccbd723b306bb20d0073a3e84b747be1b4b4451c1576c6823d');
INSERT INTO public.audit_entry VALUES (13, 1, 'catalog', 4, '2026-12-20 10:32:30.10169+00', '(worker)', NULL, 'table.checked', NULL, '6e3b08cc-9acb-4429-9b9c-33e12f64fd53', '{"engine_version":"1.0.0","lot_sizes":41,"table":{"digest":"dc7dfae1b83691d2c452e95a0a458143f733a885ae2008bd622ef884777e6d35","id":"6e3b08cc-9acb-4429-9b9c-33e12f64fd53","name":"water","version":1},"violations":0,"worst_risk":0.06066012488849214}', '0dd819512dad6eccbd723b306bb20d0073a3e84b747be1b4b4451c1576c6823d', 'f83134086425a7b77bb4005e0e82b180ae1cfff146a82856e85dec6c9e94f36e');
INSERT INTO public.audit_entry VALUES (14, 1, 'catalog', 5, '2026-12-20 10:32:30.171945+00', 'approver', '74ae72fb-13d8-4a5e-9970-364792b1ea31', 'table.approved', NULL, '6e3b08cc-9acb-4429-9b9c-33e12f64fd53', '{"reason":"Reviewed.","table":{"digest":"dc7dfae1b83691d2c452e95a0a458143f733a885ae2008bd622ef884777e6d35","id":"6e3b08cc-9acb-4429-9b9c-33e12f64fd53","name":"water","version":1}}', 'f83134086425a7b77bb4005e0e82b180ae1cfff146a82856e85dec6c9e94f36e', 'bbfe78b7f4621c14a8240ee778f20a7f6d03461f21aee449c471cfda03c3e021');
INSERT INTO public.audit_entry VALUES (15, 1, 'catalog', 6, '2026-12-20 10:32:30.189523+00', 'author', 'b3363095-0dab-4906-99cb-57d1c3e08ca9', 'table.proposed', NULL, '31373e72-f16e-42fd-a75f-bcf5f9a6984b', '{"criterion":{"lq_percent":"20","prior_a":"1","prior_b":"1","risk_limit_percent":"10"},"first":60,"last":100,"options":null,"table":{"digest":"","id":"31373e72-f16e-42fd-a75f-bcf5f9a6984b","name":"water","version":2}}', 'bbfe78b7f4621c14a8240ee778f20a7f6d03461f21aee449c471cfda03c3e021', 'c505881d36df42a66455f20f4f45d990dde5f0e1a02a80907ef505e7f33c8e50');
INSERT INTO public.audit_entry VALUES (16, 1, 'catalog', 7, '2026-12-20 10:32:30.200738+00', '(worker)', NULL, 'table.started', NULL, '31373e72-f16e-42fd-a75f-bcf5f9a6984b', '{"attempt":1,"table":{"digest":"","id":"31373e72-f16e-42fd-a75f-bcf5f9a6984b","name":"water","version":2}}', 'c505881d36df42a66455f20f4f45d990dde5f0e1a02a80907ef505e7f33c8e50', '5b967ef664ea264f6f29ca938701f5231f466681559a3a264fad3ca998ce1e31');
INSERT INTO public.audit_entry VALUES (17, 1, 'catalog', 8, '2026-12-20 10:32:30.226237+00', '(worker)', NULL, 'table.checked', NULL, '31373e72-f16e-42fd-a75f-bcf5f9a6984b', '{"engine_version":"1.0.0","lot_sizes":41,"table":{"digest":"8f8cca3afe9e275de5f8a1031531d22be63e1cbbd5304b6b97e5fac4c0aa127c","id":"31373e72-f16e-42fd-a75f-bcf5f9a6984b","name":"water","version":2},"violations":0,"worst_risk":0.06736330808807048}', '5b967ef664ea264f6f29ca938701f5231f466681559a3a264fad3ca998ce1e31', 'b6446db5b48cc0c05fe7efa2bf91d2742bc09042168240378c7544629cddfe0a');
INSERT INTO public.audit_entry VALUES (18, 1, 'catalog', 9, '2026-12-20 10:32:30.281729+00', 'approver', '74ae72fb-13d8-4a5e-9970-364792b1ea31', 'table.approved', NULL, '31373e72-f16e-42fd-a75f-bcf5f9a6984b', '{"reason":"Reviewed.","table":{"digest":"8f8cca3afe9e275de5f8a1031531d22be63e1cbbd5304b6b97e5fac4c0aa127c","id":"31373e72-f16e-42fd-a75f-bcf5f9a6984b","name":"water","version":2}}', 'b6446db5b48cc0c05fe7efa2bf91d2742bc09042168240378c7544629cddfe0a', '9338e31505391b903f02ab143eace41ab371024e80bdcbe326a80c01f1642881');
INSERT INTO public.audit_entry VALUES (19, 1, 'catalog', 10, '2026-12-20 10:32:30.282544+00', 'approver', '74ae72fb-13d8-4a5e-9970-364792b1ea31', 'table.superseded', NULL, '6e3b08cc-9acb-4429-9b9c-33e12f64fd53', '{"ended_at":"2026-12-20T10:32:30.281729Z","successor":{"digest":"8f8cca3afe9e275de5f8a1031531d22be63e1cbbd5304b6b97e5fac4c0aa127c","id":"31373e72-f16e-42fd-a75f-bcf5f9a6984b","name":"water","version":2},"table":{"digest":"dc7dfae1b83691d2c452e95a0a458143f733a885ae2008bd622ef884777e6d35","id":"6e3b08cc-9acb-4429-9b9c-33e12f64fd53","name":"water","version":1}}', '9338e31505391b903f02ab143eace41ab371024e80bdcbe326a80c01f1642881', 'a3df7881628d615c9dbc37dd9c735deb52c7e7cd95ba407b4272f8ce49992c1f');
INSERT INTO public.audit_entry VALUES (20, 1, 'authority:north', 10, '2026-12-20 10:32:30.317324+00', 'first', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e', 'lot.registered', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7', NULL, '{"description":{"first_year":null,"instrument":"","last_year":null,"manufacturer":"","model":"","official_number":"","owner":"Stadtwerke Süd"},"reference":"Łódź 1","stated_size":null}', 'dad0f4437e07f80158b5b6becb4642003a0fb8e201809f72f049e97b84b8c33e', '8e9181e7a454974fa641797ee7c40b20c9bea3a31efb5d1029916d600d5cb4e0');
INSERT INTO public.audit_entry VALUES (21, 1, 'authority:north', 11, '2026-12-20 10:32:30.346568+00', 'first', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e', 'lot.items_listed', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7', NULL, '{"count":100,"digest":"3191a14f44a40831a4f33237873ceec2cd91ca77ac9870d527f01bfebdd1a455","redraw":false,"reference":"Łódź 1"}', '8e9181e7a454974fa641797ee7c40b20c9bea3a31efb5d1029916d600d5cb4e0', '9b1651703bb3337a49a74f3e8f0e5ce3a9494ee191cdd21fe965cf4f60b7d325');
INSERT INTO public.audit_entry VALUES (22, 2, 'authority:north', 12, '2026-12-20 10:32:30.370246+00', 'first', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e', 'lot.planned', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7', '31373e72-f16e-42fd-a75f-bcf5f9a6984b', '{"acceptance_number":1,"approval":{"at":"2026-12-20T10:32:30.281729Z","by":"approver","hash":"9338e31505391b903f02ab143eace41ab371024e80bdcbe326a80c01f1642881","log":"catalog","sequence":9},"catalog_length":10,"consumer_risk":0.036038902878387534,"engine_version":"1.0.0","items_digest":"3191a14f44a40831a4f33237873ceec2cd91ca77ac9870d527f01bfebdd1a455","lot_size":100,"lq_percent":"20","notation":"(25, 1)","prior_a":"1","prior_b":"1","reference":"Łódź 1","remaining_size":72,"risk_limit_percent":"10","sample_size":25,"seed_hashes":["91a41c83c50c4a96a82a749a0a6108031d0e7389d56bf86033ca5188716c724e"],"spares":3,"table":{"digest":"8f8cca3afe9e275de5f8a1031531d22be63e1cbbd5304b6b97e5fac4c0aa127c","id":"31373e72-f16e-42fd-a75f-bcf5f9a6984b","name":"water","version":2}}', '9b1651703bb3337a49a74f3e8f0e5ce3a9494ee191cdd21fe965cf4f60b7d325', '5bcd01322563d115a0cedb496a5df40ae05f33d90ebedc22253ef301a7091c9f');
INSERT INTO public.audit_entry VALUES (23, 1, 'authority:north', 13, '2026-12-20 10:32:30.387989+00', 'first', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e', 'lot.drawn', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7', '31373e72-f16e-42fd-a75f-bcf5f9a6984b', '{"reference":"Łódź 1","sample":["00000014","00000008","00000061","00000001","00000037","00000093","00000082","00000033","00000094","00000020","00000070","00000085","00000049","00000027","00000095","00000013","00000016","00000031","00000086","00000005","00000004","00000079","00000055","00000097","00000034"],"seed":"7859114677566610f292821769b8dce5f1c95c8631cb4597f3af01fba8a3be48:4 1 6","server_seed":"7859114677566610f292821769b8dce5f1c95c8631cb4597f3af01fba8a3be48","spares":["00000032","00000006","00000039"],"witness_seed":"4 1 6"}', '5bcd01322563d115a0cedb496a5df40ae05f33d90ebedc22253ef301a7091c9f', '42ff8cc086532b4f4aea8f6965336ae6fb330f4cba2797fee52437a95031bca2');
INSERT INTO public.audit_entry VALUES (24, 1, 'authority:north', 14, '2026-12-20 10:32:30.41132+00', 'first', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e', 'lot.item_replaced', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7', '31373e72-f16e-42fd-a75f-bcf5f9a6984b', '{"identifier":"00000014","note":"Frost.","reason":"damaged","reference":"Łódź 1","replacement":"00000032"}', '42ff8cc086532b4f4aea8f6965336ae6fb330f4cba2797fee52437a95031bca2', '00ba43539545a63e5a345f9f42b93e81e5d0dd4dba8cfadb5bbe5b07d005bb28');
INSERT INTO public.audit_entry VALUES (25, 1, 'authority:north', 15, '2026-12-20 10:32:30.439125+00', 'first', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e', 'lot.results_recorded', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7', '31373e72-f16e-42fd-a75f-bcf5f9a6984b', '{"items":{"00000001":true,"00000004":true,"00000005":true,"00000008":false,"00000013":true,"00000016":true,"00000020":true,"00000027":true,"00000031":true,"00000032":true,"00000033":true,"00000034":true,"00000037":true,"00000049":true,"00000055":true,"00000061":false,"00000070":true,"00000079":true,"00000082":true,"00000085":true,"00000086":true,"00000093":true,"00000094":true,"00000095":true,"00000097":true},"nonconforming":2,"reference":"Łódź 1","tested":25}', '00ba43539545a63e5a345f9f42b93e81e5d0dd4dba8cfadb5bbe5b07d005bb28', '961e3e9c4b07cddd776f1d5cff91f829f792d0c4b184ea4771b619359b505783');
INSERT INTO public.audit_entry VALUES (26, 1, 'authority:north', 16, '2026-12-20 10:32:30.440923+00', 'first', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e', 'lot.decided', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7', '31373e72-f16e-42fd-a75f-bcf5f9a6984b', '{"catalog_length":10,"consumer_risk":0.10851439466702842,"engine_version":"1.0.0","nonconforming":2,"notation":"(25, 1)","reference":"Łódź 1","table":{"digest":"8f8cca3afe9e275de5f8a1031531d22be63e1cbbd5304b6b97e5fac4c0aa127c","id":"31373e72-f16e-42fd-a75f-bcf5f9a6984b","name":"water","version":2},"tested":25,"valid_until":null,"verdict":"rejected"}', '961e3e9c4b07cddd776f1d5cff91f829f792d0c4b184ea4771b619359b505783', '6e235e99d7597febb551653ffbffd31ca6297a8cc0d8aaa8f0272d1ca187392e');
INSERT INTO public.audit_entry VALUES (27, 1, 'authority:north', 17, '2026-12-20 10:32:30.485659+00', 'first', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e', 'lot.correction_proposed', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7', '31373e72-f16e-42fd-a75f-bcf5f9a6984b', '{"after":{"items":{"00000061":true},"valid_until":"2199-12-31"},"before":{"items":{"00000061":false},"valid_until":null},"correction_id":"0a65d051-da68-47c1-8604-7362137f951a","reason":"Misread.","reference":"Łódź 1"}', '6e235e99d7597febb551653ffbffd31ca6297a8cc0d8aaa8f0272d1ca187392e', 'dad29238eb899a7a8844a23a95300eafb87860a0f7333105a638fc45056913d8');
INSERT INTO public.audit_entry VALUES (28, 1, 'authority:north', 18, '2026-12-20 10:32:30.511169+00', 'second', 'd929257a-4e97-4a4d-a9fc-603945492417', 'lot.correction_confirmed', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7', '31373e72-f16e-42fd-a75f-bcf5f9a6984b', '{"after":{"items":{"00000061":true},"valid_until":"2199-12-31"},"before":{"items":{"00000061":false},"valid_until":null},"correction_id":"0a65d051-da68-47c1-8604-7362137f951a","reason":"Misread.","reference":"Łódź 1"}', 'dad29238eb899a7a8844a23a95300eafb87860a0f7333105a638fc45056913d8', 'b2e29a94f6af557541072980d767782c266c48338f827afdde0817d98d7819e3');
INSERT INTO public.audit_entry VALUES (29, 1, 'authority:north', 19, '2026-12-20 10:32:30.523262+00', 'second', 'd929257a-4e97-4a4d-a9fc-603945492417', 'lot.decided', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7', '31373e72-f16e-42fd-a75f-bcf5f9a6984b', '{"catalog_length":10,"consumer_risk":0.036038902878387534,"engine_version":"1.0.0","nonconforming":1,"notation":"(25, 1)","reference":"Łódź 1","table":{"digest":"8f8cca3afe9e275de5f8a1031531d22be63e1cbbd5304b6b97e5fac4c0aa127c","id":"31373e72-f16e-42fd-a75f-bcf5f9a6984b","name":"water","version":2},"tested":25,"valid_until":"2199-12-31","verdict":"accepted"}', 'b2e29a94f6af557541072980d767782c266c48338f827afdde0817d98d7819e3', 'c74839b4e3b4bb5a9c04fb0ff70783048d775a673c400f8cb602ffd29fedc143');
INSERT INTO public.audit_entry VALUES (30, 1, 'authority:north', 20, '2026-12-20 10:32:30.550549+00', 'first', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e', 'lot.registered', '9df09c71-6fc1-487a-b21c-f3c3645754a9', NULL, '{"description":{"first_year":null,"instrument":"","last_year":null,"manufacturer":"","model":"","official_number":"","owner":"Stadtwerke Süd"},"reference":"next","stated_size":null}', 'c74839b4e3b4bb5a9c04fb0ff70783048d775a673c400f8cb602ffd29fedc143', 'c907825060ab075bb424ab32be0575bf7ba678ad6613b64b381d5b59184e04d5');
INSERT INTO public.audit_entry VALUES (31, 1, 'authority:north', 21, '2026-12-20 10:32:30.57744+00', 'first', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e', 'lot.items_listed', '9df09c71-6fc1-487a-b21c-f3c3645754a9', NULL, '{"count":72,"digest":"4ec710d6992ccf0a8159372706aef569892f1c033049737e8ef553ee6e9329dd","redraw":false,"reference":"next"}', 'c907825060ab075bb424ab32be0575bf7ba678ad6613b64b381d5b59184e04d5', '1aa0604d7624472b8774093e48aa9e84ff02728d116a5ce00f4bc2cadbf600e8');
INSERT INTO public.audit_entry VALUES (32, 1, 'authority:north', 22, '2026-12-20 10:32:30.581685+00', 'first', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e', 'lots.linked', NULL, NULL, '{"earlier_lot_id":"b38e3206-20ad-4e76-af10-4f74d5bf2cc7","earlier_reference":"Łódź 1","lot_id":"9df09c71-6fc1-487a-b21c-f3c3645754a9","reference":"next","relation":"next_period"}', '1aa0604d7624472b8774093e48aa9e84ff02728d116a5ce00f4bc2cadbf600e8', '65dd1d2573a96d0d098e1af56f741e45e7dddc86ed2c350d65e09b952eaee0b3');
INSERT INTO public.audit_entry VALUES (33, 2, 'authority:north', 23, '2026-12-20 10:32:30.624098+00', 'first', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e', 'lot.planned', '9df09c71-6fc1-487a-b21c-f3c3645754a9', '31373e72-f16e-42fd-a75f-bcf5f9a6984b', '{"acceptance_number":1,"approval":{"at":"2026-12-20T10:32:30.281729Z","by":"approver","hash":"9338e31505391b903f02ab143eace41ab371024e80bdcbe326a80c01f1642881","log":"catalog","sequence":9},"catalog_length":10,"consumer_risk":0.042727829584563566,"engine_version":"1.0.0","items_digest":"4ec710d6992ccf0a8159372706aef569892f1c033049737e8ef553ee6e9329dd","lot_size":72,"lq_percent":"20","notation":"(25, 1)","prior_a":"1","prior_b":"1","reference":"next","remaining_size":47,"risk_limit_percent":"10","sample_size":25,"seed_hashes":["67fcf131ae3b991d43257ac284aa02d5794557af065bf8fc117548d4c281beaa"],"spares":0,"table":{"digest":"8f8cca3afe9e275de5f8a1031531d22be63e1cbbd5304b6b97e5fac4c0aa127c","id":"31373e72-f16e-42fd-a75f-bcf5f9a6984b","name":"water","version":2}}', '65dd1d2573a96d0d098e1af56f741e45e7dddc86ed2c350d65e09b952eaee0b3', 'ecdb9adbe6e7b6c0c6680bee545d44e511ac94029b3d7e38ea565d1a3800db42');
INSERT INTO public.audit_entry VALUES (34, 1, 'authority:north', 24, '2026-12-20 10:32:30.64052+00', 'first', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e', 'lot.drawn', '9df09c71-6fc1-487a-b21c-f3c3645754a9', '31373e72-f16e-42fd-a75f-bcf5f9a6984b', '{"reference":"next","sample":["00000038","00000058","00000009","00000050","00000026","00000068","00000022","00000017","00000059","00000075","00000012","00000092","00000065","00000040","00000051","00000035","00000096","00000072","00000069","00000046","00000099","00000024","00000098","00000036","00000073"],"seed":"ec581cf28b53fd89489c7338cee6e96814da0d0e5b27b870ba6dcc3413162cf1","server_seed":"ec581cf28b53fd89489c7338cee6e96814da0d0e5b27b870ba6dcc3413162cf1","spares":[],"witness_seed":""}', 'ecdb9adbe6e7b6c0c6680bee545d44e511ac94029b3d7e38ea565d1a3800db42', '36c237448088cf1151b221b34c68949f7fc585311ca71089878bc05d8b5c1142');
INSERT INTO public.audit_entry VALUES (35, 1, 'authority:north', 25, '2026-12-20 10:32:30.659398+00', 'first', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e', 'lot.cancelled', '9df09c71-6fc1-487a-b21c-f3c3645754a9', '31373e72-f16e-42fd-a75f-bcf5f9a6984b', '{"reason":"No access.","reference":"next"}', '36c237448088cf1151b221b34c68949f7fc585311ca71089878bc05d8b5c1142', '5ad6a042cf51b68c69e0897bf19eecb7e603231cefc5ac02bc2abaf66c6d50eb');
INSERT INTO public.audit_entry VALUES (36, 1, 'authority:north', 26, '2026-12-20 10:32:30.685451+00', 'first', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e', 'lot.registered', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e', NULL, '{"description":{"first_year":null,"instrument":"","last_year":null,"manufacturer":"","model":"","official_number":"","owner":"Stadtwerke Süd"},"reference":"again","stated_size":null}', '5ad6a042cf51b68c69e0897bf19eecb7e603231cefc5ac02bc2abaf66c6d50eb', '215b0858b6d01a00599ab3400be672a85d8c75fb01226f4626431c11fe30e730');
INSERT INTO public.audit_entry VALUES (37, 1, 'authority:north', 27, '2026-12-20 10:32:30.705369+00', 'first', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e', 'lots.linked', NULL, NULL, '{"earlier_lot_id":"9df09c71-6fc1-487a-b21c-f3c3645754a9","earlier_reference":"next","lot_id":"6fabef66-aec2-4fec-a9fb-5b84b03ec68e","reference":"again","relation":"redraw"}', '215b0858b6d01a00599ab3400be672a85d8c75fb01226f4626431c11fe30e730', 'd37a5cb775caf2d18c4b6f06f2edfece7ef4da0e680d4d7d545362e67efb613b');
INSERT INTO public.audit_entry VALUES (38, 2, 'authority:north', 28, '2026-12-20 10:32:30.706322+00', 'first', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e', 'lot.flagged', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e', NULL, '{"link":27,"reference":"again"}', 'd37a5cb775caf2d18c4b6f06f2edfece7ef4da0e680d4d7d545362e67efb613b', 'f9ed30555e52fe2cfe4fdf597bc0880a0eec1148f471aff3a3b3c7ca6c971784');
INSERT INTO public.audit_entry VALUES (39, 1, 'authority:north', 29, '2026-12-20 10:32:30.710402+00', 'first', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e', 'lot.items_listed', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e', NULL, '{"count":72,"digest":"4ec710d6992ccf0a8159372706aef569892f1c033049737e8ef553ee6e9329dd","redraw":true,"reference":"again"}', 'f9ed30555e52fe2cfe4fdf597bc0880a0eec1148f471aff3a3b3c7ca6c971784', '6ad0f1f2e08085d61fc6153b80de8939fd616049bf28059fd6171be0a201af33');
INSERT INTO public.audit_entry VALUES (40, 1, 'authority:north', 30, '2026-12-20 10:32:30.714668+00', 'first', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e', 'lots.linked', NULL, NULL, '{"earlier_lot_id":"b38e3206-20ad-4e76-af10-4f74d5bf2cc7","earlier_reference":"Łódź 1","lot_id":"6fabef66-aec2-4fec-a9fb-5b84b03ec68e","reference":"again","relation":"next_period"}', '6ad0f1f2e08085d61fc6153b80de8939fd616049bf28059fd6171be0a201af33', 'c53df3d92db316b56dd712267dbe2e0a94f5a29dd44d5e318d2d29ce427629af');
INSERT INTO public.audit_entry VALUES (41, 2, 'authority:north', 31, '2026-12-20 10:32:30.744397+00', 'first', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e', 'lot.planned', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e', '31373e72-f16e-42fd-a75f-bcf5f9a6984b', '{"acceptance_number":1,"approval":{"at":"2026-12-20T10:32:30.281729Z","by":"approver","hash":"9338e31505391b903f02ab143eace41ab371024e80bdcbe326a80c01f1642881","log":"catalog","sequence":9},"catalog_length":10,"consumer_risk":0.042727829584563566,"engine_version":"1.0.0","items_digest":"4ec710d6992ccf0a8159372706aef569892f1c033049737e8ef553ee6e9329dd","lot_size":72,"lq_percent":"20","notation":"(25, 1)","prior_a":"1","prior_b":"1","reference":"again","remaining_size":47,"risk_limit_percent":"10","sample_size":25,"seed_hashes":["af8e611a8c399700544e8a1f119cae4201fc67a1886e0728942bd8630d44b762"],"spares":0,"table":{"digest":"8f8cca3afe9e275de5f8a1031531d22be63e1cbbd5304b6b97e5fac4c0aa127c","id":"31373e72-f16e-42fd-a75f-bcf5f9a6984b","name":"water","version":2}}', 'c53df3d92db316b56dd712267dbe2e0a94f5a29dd44d5e318d2d29ce427629af', 'f13bebe8a920dd086f542a8d2ecf49de1162c9d490e4eb239220f4564c87230e');
INSERT INTO public.audit_entry VALUES (42, 1, 'authority:north', 32, '2026-12-20 10:32:30.764569+00', 'first', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e', 'lot.drawn', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e', '31373e72-f16e-42fd-a75f-bcf5f9a6984b', '{"reference":"again","sample":["00000010","00000019","00000054","00000044","00000002","00000088","00000064","00000076","00000012","00000063","00000083","00000074","00000011","00000017","00000098","00000057","00000096","00000021","00000052","00000080","00000072","00000028","00000091","00000045","00000041"],"seed":"a66a0340d6916f509739893f026d3bb5a1bef778219568f0cd0f43900730cc86","server_seed":"a66a0340d6916f509739893f026d3bb5a1bef778219568f0cd0f43900730cc86","spares":[],"witness_seed":""}', 'f13bebe8a920dd086f542a8d2ecf49de1162c9d490e4eb239220f4564c87230e', '93dd3eac5376743905efeb5c8de88c52dacb61fddcb25a8e784e8f4ba047184b');
INSERT INTO public.audit_entry VALUES (43, 1, 'authority:north', 33, '2026-12-20 10:32:30.78893+00', 'first', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e', 'lot.closed', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e', '31373e72-f16e-42fd-a75f-bcf5f9a6984b', '{"reason":"No access.","reference":"again"}', '93dd3eac5376743905efeb5c8de88c52dacb61fddcb25a8e784e8f4ba047184b', '75624e92e8745af023ec51b41ca91737fc9a7da732cae64df02dbc26b9545bf5');
INSERT INTO public.audit_entry VALUES (44, 1, 'authority:north', 34, '2026-12-20 10:32:30.811705+00', 'first', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e', 'lot.registered', '04753316-c204-4e77-b92a-b1c1effc50ca', NULL, '{"description":{"first_year":null,"instrument":"","last_year":null,"manufacturer":"","model":"","official_number":"","owner":""},"reference":"counted","stated_size":60}', '75624e92e8745af023ec51b41ca91737fc9a7da732cae64df02dbc26b9545bf5', '82eeb05d39665276edcfdb2054f437f3ebd5e0547b58d73b5d350922dc374664');
INSERT INTO public.audit_entry VALUES (45, 1, 'authority:north', 35, '2026-12-20 10:32:30.834617+00', 'first', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e', 'lot.planned', '04753316-c204-4e77-b92a-b1c1effc50ca', '31373e72-f16e-42fd-a75f-bcf5f9a6984b', '{"acceptance_number":1,"approval":{"at":"2026-12-20T10:32:30.281729Z","by":"approver","hash":"9338e31505391b903f02ab143eace41ab371024e80bdcbe326a80c01f1642881","log":"catalog","sequence":9},"catalog_length":10,"consumer_risk":0.06736330808807048,"engine_version":"1.0.0","items_digest":"","lot_size":60,"lq_percent":"20","notation":"(25, 1)","prior_a":"1","prior_b":"1","reference":"counted","remaining_size":35,"risk_limit_percent":"10","sample_size":25,"spares":0,"table":{"digest":"8f8cca3afe9e275de5f8a1031531d22be63e1cbbd5304b6b97e5fac4c0aa127c","id":"31373e72-f16e-42fd-a75f-bcf5f9a6984b","name":"water","version":2}}', '82eeb05d39665276edcfdb2054f437f3ebd5e0547b58d73b5d350922dc374664', '28ffee92eb53a063b206b3a019ca988d98a56905e87dc4feb041f70bc87d3984');
INSERT INTO public.audit_entry VALUES (46, 1, 'authority:north', 36, '2026-12-20 10:32:30.853014+00', 'first', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e', 'lot.results_recorded', '04753316-c204-4e77-b92a-b1c1effc50ca', '31373e72-f16e-42fd-a75f-bcf5f9a6984b', '{"items":{},"nonconforming":2,"reference":"counted","tested":10}', '28ffee92eb53a063b206b3a019ca988d98a56905e87dc4feb041f70bc87d3984', '85c53124be75a8972a9964488ae0ff7c2a92119d4f1c6a61d2ecb71065d2dab0');
INSERT INTO public.audit_entry VALUES (47, 1, 'authority:north', 37, '2026-12-20 10:32:30.855665+00', 'first', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e', 'lot.decided', '04753316-c204-4e77-b92a-b1c1effc50ca', '31373e72-f16e-42fd-a75f-bcf5f9a6984b', '{"catalog_length":10,"consumer_risk":0.6298673557972503,"engine_version":"1.0.0","nonconforming":2,"notation":"(25, 1)","reference":"counted","table":{"digest":"8f8cca3afe9e275de5f8a1031531d22be63e1cbbd5304b6b97e5fac4c0aa127c","id":"31373e72-f16e-42fd-a75f-bcf5f9a6984b","name":"water","version":2},"tested":10,"valid_until":null,"verdict":"rejected"}', '85c53124be75a8972a9964488ae0ff7c2a92119d4f1c6a61d2ecb71065d2dab0', '021a141405242a829f2bd13d9788c3bd0ab38206b44d797d3092a777b1b25302');
INSERT INTO public.audit_entry VALUES (48, 1, 'catalog', 11, '2026-12-20 10:32:30.871735+00', 'approver', '74ae72fb-13d8-4a5e-9970-364792b1ea31', 'table.withdrawn', NULL, '31373e72-f16e-42fd-a75f-bcf5f9a6984b', '{"reason":"Repealed.","table":{"digest":"8f8cca3afe9e275de5f8a1031531d22be63e1cbbd5304b6b97e5fac4c0aa127c","id":"31373e72-f16e-42fd-a75f-bcf5f9a6984b","name":"water","version":2}}', 'a3df7881628d615c9dbc37dd9c735deb52c7e7cd95ba407b4272f8ce49992c1f', '5ce85b2d35ac7dde44052c091c021489d00c903c2a456e150d13d325b2026d1f');
INSERT INTO public.audit_entry VALUES (49, 2, 'catalog', 12, '2026-12-20 10:32:32.023302+00', 'author', 'b3363095-0dab-4906-99cb-57d1c3e08ca9', 'table.proposed', NULL, 'a2dd8f92-65e9-4190-8916-4219b5a2ebb2', '{"criterion":{"lq_percent":"8","prior_a":"1","prior_b":"1","risk_limit_percent":"10"},"first":65,"last":35000,"max_stages":2,"options":null,"prescribed_by":"Austria, BGBl. II 94/2018","table":{"digest":"","id":"a2dd8f92-65e9-4190-8916-4219b5a2ebb2","name":"austria-water-double","version":1}}', '5ce85b2d35ac7dde44052c091c021489d00c903c2a456e150d13d325b2026d1f', 'fe882c412287e5228cc498f8bb346d31584ebd1cff8c0cf91bc411177debd6e1');
INSERT INTO public.audit_entry VALUES (50, 2, 'authority:north', 38, '2026-12-20 10:32:32.028566+00', 'first', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e', 'scheme.proposed', NULL, NULL, '{"rules":{"extensions":[{"limit_factor":"1","years":5},{"limit_factor":"1.5","years":3}],"instrument":"water meter","max_replacements_percent":"6","same_sign_rule":false,"source":"Austria, BGBl. II 94/2018, cold water meters, double sampling. An example to check against the rule in force, and no legal advice.","spares":[{"last":1200,"spares":6},{"last":3200,"spares":10},{"last":10000,"spares":16},{"last":35000,"spares":25}],"table":"austria-water-double","test_points":[{"limit_percent":"5","name":"Q1"},{"limit_percent":"2","name":"Q2"},{"limit_percent":"2","name":"Q3"}],"uncapped_reasons":["inaccessible"]},"scheme":{"digest":"da2a37599193597c94719c58c648f44abc7bdcef2e0dada28b636df7e58fa54d","id":"49bbbf7e-f29a-41e3-8b24-b35eb615e29a","name":"austria-cold-water-double","version":1}}', '021a141405242a829f2bd13d9788c3bd0ab38206b44d797d3092a777b1b25302', '7083a47e987bc034c3790c7656a4efb2d0b25fd99be96f5ff8579a45d0d97cbe');
INSERT INTO public.audit_entry VALUES (51, 1, 'catalog', 13, '2026-12-20 10:32:32.042573+00', '(worker)', NULL, 'table.started', NULL, 'a2dd8f92-65e9-4190-8916-4219b5a2ebb2', '{"attempt":1,"table":{"digest":"","id":"a2dd8f92-65e9-4190-8916-4219b5a2ebb2","name":"austria-water-double","version":1}}', 'fe882c412287e5228cc498f8bb346d31584ebd1cff8c0cf91bc411177debd6e1', '2f86a05e0851d0c13f8b0211c06c9df254a28b4c4c853bce78816316e695d987');
INSERT INTO public.audit_entry VALUES (52, 1, 'catalog', 14, '2026-12-20 10:32:32.206016+00', '(worker)', NULL, 'table.checked', NULL, 'a2dd8f92-65e9-4190-8916-4219b5a2ebb2', '{"engine_version":"1.0.0","lot_sizes":34936,"table":{"digest":"48f65fe48f55979443a9af72dcf93120cf158da4193a5e2c6288bb1c2e21bf4e","id":"a2dd8f92-65e9-4190-8916-4219b5a2ebb2","name":"austria-water-double","version":1},"violations":40,"worst_risk":0.2891319207108683}', '2f86a05e0851d0c13f8b0211c06c9df254a28b4c4c853bce78816316e695d987', '25d25b93ec013e49def65ecc135f957c259a214abf0117808f4e21a7f7f4d65c');
INSERT INTO public.audit_entry VALUES (53, 2, 'catalog', 15, '2026-12-20 10:32:32.627011+00', 'approver', '74ae72fb-13d8-4a5e-9970-364792b1ea31', 'table.approved', NULL, 'a2dd8f92-65e9-4190-8916-4219b5a2ebb2', '{"accept_violations":true,"reason":"The law.","table":{"digest":"48f65fe48f55979443a9af72dcf93120cf158da4193a5e2c6288bb1c2e21bf4e","id":"a2dd8f92-65e9-4190-8916-4219b5a2ebb2","name":"austria-water-double","version":1}}', '25d25b93ec013e49def65ecc135f957c259a214abf0117808f4e21a7f7f4d65c', '06bac69f8fe4a5a13e0db361c0b685a4e86a0793d1a632af734274b045152c22');
INSERT INTO public.audit_entry VALUES (54, 2, 'authority:north', 39, '2026-12-20 10:32:32.643197+00', 'second', 'd929257a-4e97-4a4d-a9fc-603945492417', 'scheme.approved', NULL, NULL, '{"reason":"The law.","scheme":{"digest":"da2a37599193597c94719c58c648f44abc7bdcef2e0dada28b636df7e58fa54d","id":"49bbbf7e-f29a-41e3-8b24-b35eb615e29a","name":"austria-cold-water-double","version":1}}', '7083a47e987bc034c3790c7656a4efb2d0b25fd99be96f5ff8579a45d0d97cbe', '65920d2e332e7269a77e9ca6b9d57715233e7be627471d848294805e4c715793');
INSERT INTO public.audit_entry VALUES (55, 2, 'authority:north', 40, '2026-12-20 10:32:32.70354+00', 'first', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e', 'campaign.started', NULL, NULL, '{"campaign_id":"b8e1dfae-0714-42ee-ac91-e0b286946306","name":"Water","scheme":"austria-cold-water-double"}', '65920d2e332e7269a77e9ca6b9d57715233e7be627471d848294805e4c715793', 'd8fb65cd838487c18ab0083a77d21130b9d8fb42c3e630e36c34bde7bb219d86');
INSERT INTO public.audit_entry VALUES (56, 2, 'authority:north', 41, '2026-12-20 10:32:32.704829+00', 'first', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e', 'campaign.step_ordered', NULL, NULL, '{"campaign_id":"b8e1dfae-0714-42ee-ac91-e0b286946306","count":2,"name":"Water","step":"lots"}', 'd8fb65cd838487c18ab0083a77d21130b9d8fb42c3e630e36c34bde7bb219d86', 'f9527f49c5d2cf18afa8c4a171dd7eab00dd5393337e2fb46bf00f3f63ad040b');
INSERT INTO public.audit_entry VALUES (57, 1, 'authority:north', 42, '2026-12-20 10:32:32.718023+00', 'first', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e', 'lot.registered', '9204cd44-3c35-499a-8626-abe13629dba7', NULL, '{"description":{"first_year":null,"instrument":"water meter","last_year":null,"manufacturer":"","model":"","official_number":"","owner":""},"reference":"W0","stated_size":null}', 'f9527f49c5d2cf18afa8c4a171dd7eab00dd5393337e2fb46bf00f3f63ad040b', 'ff1019ff853bc1fa0a3dfacfcfcf3a5cebcf79bedfce5f6ce9050842699b0596');
INSERT INTO public.audit_entry VALUES (58, 1, 'authority:north', 43, '2026-12-20 10:32:32.72872+00', 'first', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e', 'lot.items_listed', '9204cd44-3c35-499a-8626-abe13629dba7', NULL, '{"count":200,"digest":"417914208c89c44761fc1cb7e2122d8ab9a39e66d9d6655c801a2f8d97a23c60","redraw":false,"reference":"W0"}', 'ff1019ff853bc1fa0a3dfacfcfcf3a5cebcf79bedfce5f6ce9050842699b0596', '07e8167f1da0e07d129e515b990af28c51201ec6a934a9924b3dc53801f0983a');
INSERT INTO public.audit_entry VALUES (59, 2, 'authority:north', 44, '2026-12-20 10:32:32.730409+00', 'first', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e', 'campaign.lot_joined', NULL, NULL, '{"campaign_id":"b8e1dfae-0714-42ee-ac91-e0b286946306","lot_id":"9204cd44-3c35-499a-8626-abe13629dba7","name":"Water","reference":"W0"}', '07e8167f1da0e07d129e515b990af28c51201ec6a934a9924b3dc53801f0983a', '0cdfbb9609f54509c11d1d7940efd1b729b6d2051ef6255dc2ef8d98ec459d5f');
INSERT INTO public.audit_entry VALUES (60, 1, 'authority:north', 45, '2026-12-20 10:32:32.73929+00', 'first', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e', 'lot.registered', '12e78fbb-d440-4662-97e3-ae99f78736d2', NULL, '{"description":{"first_year":null,"instrument":"water meter","last_year":null,"manufacturer":"","model":"","official_number":"","owner":""},"reference":"W1","stated_size":null}', '0cdfbb9609f54509c11d1d7940efd1b729b6d2051ef6255dc2ef8d98ec459d5f', '7558890eb51bb374512625ef6b3bb92b5487b317b3266ca3cf031edc3ba25829');
INSERT INTO public.audit_entry VALUES (61, 1, 'authority:north', 46, '2026-12-20 10:32:32.742572+00', 'first', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e', 'lot.items_listed', '12e78fbb-d440-4662-97e3-ae99f78736d2', NULL, '{"count":200,"digest":"c86860cba0357280bceba953ee351bf22044805d6a06c44a24b8339e57a62f2d","redraw":false,"reference":"W1"}', '7558890eb51bb374512625ef6b3bb92b5487b317b3266ca3cf031edc3ba25829', '70893942fa1c83a46af69d6f6e9af02d0290098dec6ec0b8006483d1e1a77d16');
INSERT INTO public.audit_entry VALUES (62, 2, 'authority:north', 47, '2026-12-20 10:32:32.744051+00', 'first', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e', 'campaign.lot_joined', NULL, NULL, '{"campaign_id":"b8e1dfae-0714-42ee-ac91-e0b286946306","lot_id":"12e78fbb-d440-4662-97e3-ae99f78736d2","name":"Water","reference":"W1"}', '70893942fa1c83a46af69d6f6e9af02d0290098dec6ec0b8006483d1e1a77d16', 'dfd86dbd33f342df0c659bab8efca0c38c52a2e29f203d43a60f291077e500a7');
INSERT INTO public.audit_entry VALUES (63, 2, 'authority:north', 48, '2026-12-20 10:32:32.773172+00', 'first', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e', 'campaign.step_ordered', NULL, NULL, '{"campaign_id":"b8e1dfae-0714-42ee-ac91-e0b286946306","count":2,"name":"Water","step":"plan"}', 'dfd86dbd33f342df0c659bab8efca0c38c52a2e29f203d43a60f291077e500a7', '1aa1af9e81b8b96f9b455075bd1f47111480f33c2dbc2fee453da74243da2930');
INSERT INTO public.audit_entry VALUES (64, 2, 'authority:north', 49, '2026-12-20 10:32:32.80108+00', 'first', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e', 'lot.planned', '9204cd44-3c35-499a-8626-abe13629dba7', 'a2dd8f92-65e9-4190-8916-4219b5a2ebb2', '{"acceptance_number":0,"approval":{"at":"2026-12-20T10:32:32.627011Z","by":"approver","hash":"06bac69f8fe4a5a13e0db361c0b685a4e86a0793d1a632af734274b045152c22","log":"catalog","sequence":15},"catalog_length":15,"consumer_risk":0.08243246499740595,"engine_version":"1.0.0","items_digest":"417914208c89c44761fc1cb7e2122d8ab9a39e66d9d6655c801a2f8d97a23c60","lot_size":200,"lq_percent":"8","notation":"(32, 0/2) (64, 1/2)","prescribed_by":"Austria, BGBl. II 94/2018","prior_a":"1","prior_b":"1","reference":"W0","remaining_size":162,"risk_limit_percent":"10","sample_size":32,"scheme":{"digest":"da2a37599193597c94719c58c648f44abc7bdcef2e0dada28b636df7e58fa54d","id":"49bbbf7e-f29a-41e3-8b24-b35eb615e29a","name":"austria-cold-water-double","version":1},"seed_hashes":["30b6681136d74851539ef7234211d9006aa44438e0a840012ec75bd4151ee0dc","934664fffe525be25083d4316382c31ed27f05702b4a6c5af309f6b6d69e1179"],"spares":6,"stages":[{"acceptance_number":0,"consumer_risk":0.08243246499740595,"rejection_number":2,"remaining_size":162,"sample_size":32,"spares":6},{"acceptance_number":1,"consumer_risk":0.06007421298476401,"rejection_number":2,"remaining_size":124,"sample_size":64,"spares":6}],"table":{"digest":"48f65fe48f55979443a9af72dcf93120cf158da4193a5e2c6288bb1c2e21bf4e","id":"a2dd8f92-65e9-4190-8916-4219b5a2ebb2","name":"austria-water-double","version":1}}', '1aa1af9e81b8b96f9b455075bd1f47111480f33c2dbc2fee453da74243da2930', '410fdf37a9218e3b3dd0c4bd00ba650e554125362864540d59ece09922f9af51');
INSERT INTO public.audit_entry VALUES (65, 2, 'authority:north', 50, '2026-12-20 10:32:32.823738+00', 'first', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e', 'lot.planned', '12e78fbb-d440-4662-97e3-ae99f78736d2', 'a2dd8f92-65e9-4190-8916-4219b5a2ebb2', '{"acceptance_number":0,"approval":{"at":"2026-12-20T10:32:32.627011Z","by":"approver","hash":"06bac69f8fe4a5a13e0db361c0b685a4e86a0793d1a632af734274b045152c22","log":"catalog","sequence":15},"catalog_length":15,"consumer_risk":0.08243246499740595,"engine_version":"1.0.0","items_digest":"c86860cba0357280bceba953ee351bf22044805d6a06c44a24b8339e57a62f2d","lot_size":200,"lq_percent":"8","notation":"(32, 0/2) (64, 1/2)","prescribed_by":"Austria, BGBl. II 94/2018","prior_a":"1","prior_b":"1","reference":"W1","remaining_size":162,"risk_limit_percent":"10","sample_size":32,"scheme":{"digest":"da2a37599193597c94719c58c648f44abc7bdcef2e0dada28b636df7e58fa54d","id":"49bbbf7e-f29a-41e3-8b24-b35eb615e29a","name":"austria-cold-water-double","version":1},"seed_hashes":["b48d67b8d574597b661fdde483e5693509cab67543d69508dc8ce73575a25a48","683632e66c5be9fb66c664ab5472035332e084af4a476af2967cc0f58c1e5ce8"],"spares":6,"stages":[{"acceptance_number":0,"consumer_risk":0.08243246499740595,"rejection_number":2,"remaining_size":162,"sample_size":32,"spares":6},{"acceptance_number":1,"consumer_risk":0.06007421298476401,"rejection_number":2,"remaining_size":124,"sample_size":64,"spares":6}],"table":{"digest":"48f65fe48f55979443a9af72dcf93120cf158da4193a5e2c6288bb1c2e21bf4e","id":"a2dd8f92-65e9-4190-8916-4219b5a2ebb2","name":"austria-water-double","version":1}}', '410fdf37a9218e3b3dd0c4bd00ba650e554125362864540d59ece09922f9af51', '22446cc575b6f0510df104dcb945226db846a5216705360ae55a1dab3e60442e');
INSERT INTO public.audit_entry VALUES (66, 2, 'authority:north', 51, '2026-12-20 10:32:32.869436+00', 'first', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e', 'campaign.step_ordered', NULL, NULL, '{"campaign_id":"b8e1dfae-0714-42ee-ac91-e0b286946306","count":2,"name":"Water","step":"draw"}', '22446cc575b6f0510df104dcb945226db846a5216705360ae55a1dab3e60442e', 'd90b99e9b9b1695de2222a86d4225cf8b9f7aca78b0afbd91363196bb01a4745');
INSERT INTO public.audit_entry VALUES (67, 1, 'authority:north', 52, '2026-12-20 10:32:32.899996+00', 'first', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e', 'lot.drawn', '9204cd44-3c35-499a-8626-abe13629dba7', 'a2dd8f92-65e9-4190-8916-4219b5a2ebb2', '{"reference":"W0","sample":["W0000096","W0000137","W0000119","W0000006","W0000080","W0000028","W0000040","W0000182","W0000105","W0000027","W0000085","W0000056","W0000084","W0000179","W0000160","W0000141","W0000128","W0000133","W0000012","W0000125","W0000063","W0000130","W0000014","W0000076","W0000118","W0000175","W0000062","W0000045","W0000120","W0000094","W0000010","W0000092"],"seed":"86230636db3790a51f786f375ec61cc994333fa520db705e3c7b6437ad63de4e:2 5","server_seed":"86230636db3790a51f786f375ec61cc994333fa520db705e3c7b6437ad63de4e","spares":["W0000089","W0000189","W0000099","W0000165","W0000142","W0000184"],"witness_seed":"2 5"}', 'd90b99e9b9b1695de2222a86d4225cf8b9f7aca78b0afbd91363196bb01a4745', '65afa6796688949351b091c9e7cb026d38b3eb9109dbc8f92d573ca9f619accf');
INSERT INTO public.audit_entry VALUES (68, 1, 'authority:north', 53, '2026-12-20 10:32:32.920809+00', 'first', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e', 'lot.drawn', '12e78fbb-d440-4662-97e3-ae99f78736d2', 'a2dd8f92-65e9-4190-8916-4219b5a2ebb2', '{"reference":"W1","sample":["W0000321","W0000269","W0000316","W0000234","W0000284","W0000230","W0000203","W0000309","W0000294","W0000238","W0000302","W0000365","W0000253","W0000326","W0000201","W0000374","W0000389","W0000320","W0000394","W0000393","W0000373","W0000306","W0000342","W0000282","W0000204","W0000275","W0000388","W0000280","W0000205","W0000369","W0000207","W0000229"],"seed":"6eb61f38a65b9152ebe9b0360b56984144702a4539a7233310943eba59ddea7a:2 5","server_seed":"6eb61f38a65b9152ebe9b0360b56984144702a4539a7233310943eba59ddea7a","spares":["W0000263","W0000255","W0000379","W0000267","W0000310","W0000274"],"witness_seed":"2 5"}', '65afa6796688949351b091c9e7cb026d38b3eb9109dbc8f92d573ca9f619accf', '1b77e766e80da1636c2d9fc218fe50cfb44f2d62b343d5b2ec0a3b5d2c01a803');
INSERT INTO public.audit_entry VALUES (69, 2, 'authority:north', 54, '2026-12-20 10:32:33.082275+00', 'first', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e', 'lot.results_recorded', '9204cd44-3c35-499a-8626-abe13629dba7', 'a2dd8f92-65e9-4190-8916-4219b5a2ebb2', '{"items":{"W0000006":true,"W0000010":true,"W0000012":true,"W0000014":true,"W0000027":true,"W0000028":true,"W0000040":true,"W0000045":true,"W0000056":true,"W0000062":true,"W0000063":true,"W0000076":true,"W0000080":true,"W0000084":true,"W0000085":true,"W0000092":true,"W0000094":true,"W0000096":false,"W0000105":true,"W0000118":true,"W0000119":true,"W0000120":true,"W0000125":true,"W0000128":true,"W0000130":true,"W0000133":true,"W0000137":true,"W0000141":true,"W0000160":true,"W0000175":true,"W0000179":true,"W0000182":true},"measurements":{"W0000006":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000010":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000012":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000014":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000027":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000028":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000040":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000045":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000056":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000062":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000063":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000076":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000080":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000084":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000085":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000092":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000094":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000096":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"-2.4"}},"W0000105":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000118":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000119":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000120":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000125":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000128":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000130":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000133":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000137":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000141":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000160":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000175":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000179":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000182":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}}},"nonconforming":1,"reference":"W0","tested":32,"tested_on":"2026-12-20"}', '1b77e766e80da1636c2d9fc218fe50cfb44f2d62b343d5b2ec0a3b5d2c01a803', '3ffd36504652124459e7a890a796c5bb7ba46db21df651f11af420ddca321984');
INSERT INTO public.audit_entry VALUES (70, 2, 'authority:north', 55, '2026-12-20 10:32:33.146393+00', 'first', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e', 'lot.results_recorded', '12e78fbb-d440-4662-97e3-ae99f78736d2', 'a2dd8f92-65e9-4190-8916-4219b5a2ebb2', '{"items":{"W0000201":true,"W0000203":true,"W0000204":true,"W0000205":true,"W0000207":true,"W0000229":true,"W0000230":true,"W0000234":true,"W0000238":true,"W0000253":true,"W0000269":true,"W0000275":true,"W0000280":true,"W0000282":true,"W0000284":true,"W0000294":true,"W0000302":true,"W0000306":true,"W0000309":true,"W0000316":true,"W0000320":true,"W0000321":false,"W0000326":true,"W0000342":true,"W0000365":true,"W0000369":true,"W0000373":true,"W0000374":true,"W0000388":true,"W0000389":true,"W0000393":true,"W0000394":true},"measurements":{"W0000201":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000203":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000204":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000205":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000207":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000229":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000230":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000234":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000238":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000253":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000269":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000275":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000280":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000282":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000284":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000294":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000302":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000306":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000309":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000316":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000320":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000321":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"-2.4"}},"W0000326":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000342":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000365":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000369":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000373":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000374":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000388":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000389":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000393":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000394":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}}},"nonconforming":1,"reference":"W1","tested":32,"tested_on":"2026-12-20"}', '3ffd36504652124459e7a890a796c5bb7ba46db21df651f11af420ddca321984', 'cf82622ecade7901e222ed23d6bc517fdd0e020c4a2b6edeea8bcf674ee185b8');
INSERT INTO public.audit_entry VALUES (71, 2, 'authority:north', 56, '2026-12-20 10:32:33.169183+00', 'first', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e', 'lot.drawn', '9204cd44-3c35-499a-8626-abe13629dba7', 'a2dd8f92-65e9-4190-8916-4219b5a2ebb2', '{"reference":"W0","sample":["W0000032","W0000039","W0000004","W0000051","W0000067","W0000088","W0000018","W0000036","W0000073","W0000046","W0000134","W0000017","W0000057","W0000060","W0000194","W0000003","W0000047","W0000016","W0000020","W0000110","W0000055","W0000034","W0000135","W0000166","W0000111","W0000107","W0000140","W0000126","W0000090","W0000025","W0000109","W0000087"],"seed":"361df189b5198cfcb8d1aecd0fa8eaba37040eed3d838defab2bf55750f6c4fa","server_seed":"361df189b5198cfcb8d1aecd0fa8eaba37040eed3d838defab2bf55750f6c4fa","spares":["W0000043","W0000143","W0000181","W0000148","W0000001","W0000013"],"stage":2,"witness_seed":""}', 'cf82622ecade7901e222ed23d6bc517fdd0e020c4a2b6edeea8bcf674ee185b8', '67759f95a7cc8fbb97e291c20ae1e3ad91853556b327a0a0f873d85f40ed4359');
INSERT INTO public.audit_entry VALUES (72, 2, 'authority:north', 57, '2026-12-20 10:32:33.375364+00', 'first', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e', 'lot.results_recorded', '9204cd44-3c35-499a-8626-abe13629dba7', 'a2dd8f92-65e9-4190-8916-4219b5a2ebb2', '{"items":{"W0000003":true,"W0000004":true,"W0000016":true,"W0000017":true,"W0000018":true,"W0000020":true,"W0000025":true,"W0000032":true,"W0000034":true,"W0000036":true,"W0000039":true,"W0000046":true,"W0000047":true,"W0000051":true,"W0000055":true,"W0000057":true,"W0000060":true,"W0000067":true,"W0000073":true,"W0000087":true,"W0000088":true,"W0000090":true,"W0000107":true,"W0000109":true,"W0000110":true,"W0000111":true,"W0000126":true,"W0000134":true,"W0000135":true,"W0000140":true,"W0000166":true,"W0000194":true},"measurements":{"W0000003":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000004":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000016":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000017":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000018":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000020":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000025":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000032":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000034":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000036":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000039":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000046":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000047":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000051":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000055":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000057":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000060":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000067":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000073":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000087":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000088":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000090":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000107":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000109":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000110":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000111":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000126":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000134":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000135":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000140":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000166":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}},"W0000194":{"conforming":null,"defect":"","errors_percent":{"Q1":"-1.20","Q2":["0.4","0.5"],"Q3":"0"}}},"nonconforming":1,"reference":"W0","tested":64,"tested_on":"2026-12-20"}', '67759f95a7cc8fbb97e291c20ae1e3ad91853556b327a0a0f873d85f40ed4359', 'd7d303b89fb26b84ea0abc612ab9774c59b7fbfd25180584cccf75ff95eb3258');
INSERT INTO public.audit_entry VALUES (73, 2, 'authority:north', 58, '2026-12-20 10:32:33.380268+00', 'first', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e', 'lot.decided', '9204cd44-3c35-499a-8626-abe13629dba7', 'a2dd8f92-65e9-4190-8916-4219b5a2ebb2', '{"catalog_length":15,"consumer_risk":0.06007421298476401,"engine_version":"1.0.0","extension_years":5,"nonconforming":1,"notation":"(32, 0/2) (64, 1/2)","reference":"W0","stage":2,"table":{"digest":"48f65fe48f55979443a9af72dcf93120cf158da4193a5e2c6288bb1c2e21bf4e","id":"a2dd8f92-65e9-4190-8916-4219b5a2ebb2","name":"austria-water-double","version":1},"tested":64,"valid_until":"2031-12-31","verdict":"accepted"}', 'd7d303b89fb26b84ea0abc612ab9774c59b7fbfd25180584cccf75ff95eb3258', '9696bdf91476346cba309205cfdb9a907b63cae1e106e9c427d4462659f4a9cd');









INSERT INTO public.auth_permission VALUES (1, 'Can add audit entry', 1, 'add_entry');
INSERT INTO public.auth_permission VALUES (2, 'Can change audit entry', 1, 'change_entry');
INSERT INTO public.auth_permission VALUES (3, 'Can delete audit entry', 1, 'delete_entry');
INSERT INTO public.auth_permission VALUES (4, 'Can view audit entry', 1, 'view_entry');
INSERT INTO public.auth_permission VALUES (5, 'Can add authority', 2, 'add_authority');
INSERT INTO public.auth_permission VALUES (6, 'Can change authority', 2, 'change_authority');
INSERT INTO public.auth_permission VALUES (7, 'Can delete authority', 2, 'delete_authority');
INSERT INTO public.auth_permission VALUES (8, 'Can view authority', 2, 'view_authority');
INSERT INTO public.auth_permission VALUES (9, 'Can add user', 3, 'add_user');
INSERT INTO public.auth_permission VALUES (10, 'Can change user', 3, 'change_user');
INSERT INTO public.auth_permission VALUES (11, 'Can delete user', 3, 'delete_user');
INSERT INTO public.auth_permission VALUES (12, 'Can view user', 3, 'view_user');
INSERT INTO public.auth_permission VALUES (13, 'Can add token', 4, 'add_token');
INSERT INTO public.auth_permission VALUES (14, 'Can change token', 4, 'change_token');
INSERT INTO public.auth_permission VALUES (15, 'Can delete token', 4, 'delete_token');
INSERT INTO public.auth_permission VALUES (16, 'Can view token', 4, 'view_token');
INSERT INTO public.auth_permission VALUES (17, 'Can add second factor', 5, 'add_secondfactor');
INSERT INTO public.auth_permission VALUES (18, 'Can change second factor', 5, 'change_secondfactor');
INSERT INTO public.auth_permission VALUES (19, 'Can delete second factor', 5, 'delete_secondfactor');
INSERT INTO public.auth_permission VALUES (20, 'Can view second factor', 5, 'view_secondfactor');
INSERT INTO public.auth_permission VALUES (21, 'Can add identity', 6, 'add_identity');
INSERT INTO public.auth_permission VALUES (22, 'Can change identity', 6, 'change_identity');
INSERT INTO public.auth_permission VALUES (23, 'Can delete identity', 6, 'delete_identity');
INSERT INTO public.auth_permission VALUES (24, 'Can view identity', 6, 'view_identity');
INSERT INTO public.auth_permission VALUES (25, 'Can add table', 7, 'add_plantable');
INSERT INTO public.auth_permission VALUES (26, 'Can change table', 7, 'change_plantable');
INSERT INTO public.auth_permission VALUES (27, 'Can delete table', 7, 'delete_plantable');
INSERT INTO public.auth_permission VALUES (28, 'Can view table', 7, 'view_plantable');
INSERT INTO public.auth_permission VALUES (29, 'Can add plan row', 8, 'add_planrow');
INSERT INTO public.auth_permission VALUES (30, 'Can change plan row', 8, 'change_planrow');
INSERT INTO public.auth_permission VALUES (31, 'Can delete plan row', 8, 'delete_planrow');
INSERT INTO public.auth_permission VALUES (32, 'Can view plan row', 8, 'view_planrow');
INSERT INTO public.auth_permission VALUES (33, 'Can add review', 9, 'add_review');
INSERT INTO public.auth_permission VALUES (34, 'Can change review', 9, 'change_review');
INSERT INTO public.auth_permission VALUES (35, 'Can delete review', 9, 'delete_review');
INSERT INTO public.auth_permission VALUES (36, 'Can view review', 9, 'view_review');
INSERT INTO public.auth_permission VALUES (37, 'Can add scheme', 10, 'add_scheme');
INSERT INTO public.auth_permission VALUES (38, 'Can change scheme', 10, 'change_scheme');
INSERT INTO public.auth_permission VALUES (39, 'Can delete scheme', 10, 'delete_scheme');
INSERT INTO public.auth_permission VALUES (40, 'Can view scheme', 10, 'view_scheme');
INSERT INTO public.auth_permission VALUES (41, 'Can add lot', 11, 'add_lot');
INSERT INTO public.auth_permission VALUES (42, 'Can change lot', 11, 'change_lot');
INSERT INTO public.auth_permission VALUES (43, 'Can delete lot', 11, 'delete_lot');
INSERT INTO public.auth_permission VALUES (44, 'Can view lot', 11, 'view_lot');
INSERT INTO public.auth_permission VALUES (45, 'Can add correction', 12, 'add_correction');
INSERT INTO public.auth_permission VALUES (46, 'Can change correction', 12, 'change_correction');
INSERT INTO public.auth_permission VALUES (47, 'Can delete correction', 12, 'delete_correction');
INSERT INTO public.auth_permission VALUES (48, 'Can view correction', 12, 'view_correction');
INSERT INTO public.auth_permission VALUES (49, 'Can add drawn item', 13, 'add_drawnitem');
INSERT INTO public.auth_permission VALUES (50, 'Can change drawn item', 13, 'change_drawnitem');
INSERT INTO public.auth_permission VALUES (51, 'Can delete drawn item', 13, 'delete_drawnitem');
INSERT INTO public.auth_permission VALUES (52, 'Can view drawn item', 13, 'view_drawnitem');
INSERT INTO public.auth_permission VALUES (53, 'Can add item', 14, 'add_item');
INSERT INTO public.auth_permission VALUES (54, 'Can change item', 14, 'change_item');
INSERT INTO public.auth_permission VALUES (55, 'Can delete item', 14, 'delete_item');
INSERT INTO public.auth_permission VALUES (56, 'Can view item', 14, 'view_item');
INSERT INTO public.auth_permission VALUES (57, 'Can add applied plan', 15, 'add_appliedplan');
INSERT INTO public.auth_permission VALUES (58, 'Can change applied plan', 15, 'change_appliedplan');
INSERT INTO public.auth_permission VALUES (59, 'Can delete applied plan', 15, 'delete_appliedplan');
INSERT INTO public.auth_permission VALUES (60, 'Can view applied plan', 15, 'view_appliedplan');
INSERT INTO public.auth_permission VALUES (61, 'Can add overlap', 16, 'add_overlap');
INSERT INTO public.auth_permission VALUES (62, 'Can change overlap', 16, 'change_overlap');
INSERT INTO public.auth_permission VALUES (63, 'Can delete overlap', 16, 'delete_overlap');
INSERT INTO public.auth_permission VALUES (64, 'Can view overlap', 16, 'view_overlap');
INSERT INTO public.auth_permission VALUES (65, 'Can add stage draw', 17, 'add_stagedraw');
INSERT INTO public.auth_permission VALUES (66, 'Can change stage draw', 17, 'change_stagedraw');
INSERT INTO public.auth_permission VALUES (67, 'Can delete stage draw', 17, 'delete_stagedraw');
INSERT INTO public.auth_permission VALUES (68, 'Can view stage draw', 17, 'view_stagedraw');
INSERT INTO public.auth_permission VALUES (69, 'Can add answered request', 18, 'add_answeredrequest');
INSERT INTO public.auth_permission VALUES (70, 'Can change answered request', 18, 'change_answeredrequest');
INSERT INTO public.auth_permission VALUES (71, 'Can delete answered request', 18, 'delete_answeredrequest');
INSERT INTO public.auth_permission VALUES (72, 'Can view answered request', 18, 'view_answeredrequest');
INSERT INTO public.auth_permission VALUES (73, 'Can add campaign', 19, 'add_campaign');
INSERT INTO public.auth_permission VALUES (74, 'Can change campaign', 19, 'change_campaign');
INSERT INTO public.auth_permission VALUES (75, 'Can delete campaign', 19, 'delete_campaign');
INSERT INTO public.auth_permission VALUES (76, 'Can view campaign', 19, 'view_campaign');
INSERT INTO public.auth_permission VALUES (77, 'Can add member', 20, 'add_member');
INSERT INTO public.auth_permission VALUES (78, 'Can change member', 20, 'change_member');
INSERT INTO public.auth_permission VALUES (79, 'Can delete member', 20, 'delete_member');
INSERT INTO public.auth_permission VALUES (80, 'Can view member', 20, 'view_member');
INSERT INTO public.auth_permission VALUES (81, 'Can add job', 21, 'add_job');
INSERT INTO public.auth_permission VALUES (82, 'Can change job', 21, 'change_job');
INSERT INTO public.auth_permission VALUES (83, 'Can delete job', 21, 'delete_job');
INSERT INTO public.auth_permission VALUES (84, 'Can view job', 21, 'view_job');
INSERT INTO public.auth_permission VALUES (85, 'Can add log entry', 22, 'add_logentry');
INSERT INTO public.auth_permission VALUES (86, 'Can change log entry', 22, 'change_logentry');
INSERT INTO public.auth_permission VALUES (87, 'Can delete log entry', 22, 'delete_logentry');
INSERT INTO public.auth_permission VALUES (88, 'Can view log entry', 22, 'view_logentry');
INSERT INTO public.auth_permission VALUES (89, 'Can add permission', 23, 'add_permission');
INSERT INTO public.auth_permission VALUES (90, 'Can change permission', 23, 'change_permission');
INSERT INTO public.auth_permission VALUES (91, 'Can delete permission', 23, 'delete_permission');
INSERT INTO public.auth_permission VALUES (92, 'Can view permission', 23, 'view_permission');
INSERT INTO public.auth_permission VALUES (93, 'Can add group', 24, 'add_group');
INSERT INTO public.auth_permission VALUES (94, 'Can change group', 24, 'change_group');
INSERT INTO public.auth_permission VALUES (95, 'Can delete group', 24, 'delete_group');
INSERT INTO public.auth_permission VALUES (96, 'Can view group', 24, 'view_group');
INSERT INTO public.auth_permission VALUES (97, 'Can add content type', 25, 'add_contenttype');
INSERT INTO public.auth_permission VALUES (98, 'Can change content type', 25, 'change_contenttype');
INSERT INTO public.auth_permission VALUES (99, 'Can delete content type', 25, 'delete_contenttype');
INSERT INTO public.auth_permission VALUES (100, 'Can view content type', 25, 'view_contenttype');
INSERT INTO public.auth_permission VALUES (101, 'Can add session', 26, 'add_session');
INSERT INTO public.auth_permission VALUES (102, 'Can change session', 26, 'change_session');
INSERT INTO public.auth_permission VALUES (103, 'Can delete session', 26, 'delete_session');
INSERT INTO public.auth_permission VALUES (104, 'Can view session', 26, 'view_session');
INSERT INTO public.auth_permission VALUES (105, 'Can add access attempt', 27, 'add_accessattempt');
INSERT INTO public.auth_permission VALUES (106, 'Can change access attempt', 27, 'change_accessattempt');
INSERT INTO public.auth_permission VALUES (107, 'Can delete access attempt', 27, 'delete_accessattempt');
INSERT INTO public.auth_permission VALUES (108, 'Can view access attempt', 27, 'view_accessattempt');
INSERT INTO public.auth_permission VALUES (109, 'Can add access log', 28, 'add_accesslog');
INSERT INTO public.auth_permission VALUES (110, 'Can change access log', 28, 'change_accesslog');
INSERT INTO public.auth_permission VALUES (111, 'Can delete access log', 28, 'delete_accesslog');
INSERT INTO public.auth_permission VALUES (112, 'Can view access log', 28, 'view_accesslog');
INSERT INTO public.auth_permission VALUES (113, 'Can add access failure', 29, 'add_accessfailurelog');
INSERT INTO public.auth_permission VALUES (114, 'Can change access failure', 29, 'change_accessfailurelog');
INSERT INTO public.auth_permission VALUES (115, 'Can delete access failure', 29, 'delete_accessfailurelog');
INSERT INTO public.auth_permission VALUES (116, 'Can view access failure', 29, 'view_accessfailurelog');
INSERT INTO public.auth_permission VALUES (117, 'Can add access attempt expiration', 30, 'add_accessattemptexpiration');
INSERT INTO public.auth_permission VALUES (118, 'Can change access attempt expiration', 30, 'change_accessattemptexpiration');
INSERT INTO public.auth_permission VALUES (119, 'Can delete access attempt expiration', 30, 'delete_accessattemptexpiration');
INSERT INTO public.auth_permission VALUES (120, 'Can view access attempt expiration', 30, 'view_accessattemptexpiration');















INSERT INTO public.campaigns_campaign VALUES ('b8e1dfae-0714-42ee-ac91-e0b286946306', 40, 'Water', 'austria-cold-water-double', '2026-12-20 10:32:32.70354+00', 2, '2026-12-20 10:32:32.910478+00', 1);






INSERT INTO public.campaigns_member VALUES (1, 'W0', '[]', '[]', 0, 'b8e1dfae-0714-42ee-ac91-e0b286946306', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.campaigns_member VALUES (2, 'W1', '[]', '[]', 0, 'b8e1dfae-0714-42ee-ac91-e0b286946306', '12e78fbb-d440-4662-97e3-ae99f78736d2');






INSERT INTO public.django_content_type VALUES (1, 'audit', 'entry');
INSERT INTO public.django_content_type VALUES (2, 'accounts', 'authority');
INSERT INTO public.django_content_type VALUES (3, 'accounts', 'user');
INSERT INTO public.django_content_type VALUES (4, 'accounts', 'token');
INSERT INTO public.django_content_type VALUES (5, 'accounts', 'secondfactor');
INSERT INTO public.django_content_type VALUES (6, 'accounts', 'identity');
INSERT INTO public.django_content_type VALUES (7, 'tables', 'plantable');
INSERT INTO public.django_content_type VALUES (8, 'tables', 'planrow');
INSERT INTO public.django_content_type VALUES (9, 'tables', 'review');
INSERT INTO public.django_content_type VALUES (10, 'schemes', 'scheme');
INSERT INTO public.django_content_type VALUES (11, 'lots', 'lot');
INSERT INTO public.django_content_type VALUES (12, 'lots', 'correction');
INSERT INTO public.django_content_type VALUES (13, 'lots', 'drawnitem');
INSERT INTO public.django_content_type VALUES (14, 'lots', 'item');
INSERT INTO public.django_content_type VALUES (15, 'lots', 'appliedplan');
INSERT INTO public.django_content_type VALUES (16, 'lots', 'overlap');
INSERT INTO public.django_content_type VALUES (17, 'lots', 'stagedraw');
INSERT INTO public.django_content_type VALUES (18, 'idempotency', 'answeredrequest');
INSERT INTO public.django_content_type VALUES (19, 'campaigns', 'campaign');
INSERT INTO public.django_content_type VALUES (20, 'campaigns', 'member');
INSERT INTO public.django_content_type VALUES (21, 'campaigns', 'job');
INSERT INTO public.django_content_type VALUES (22, 'admin', 'logentry');
INSERT INTO public.django_content_type VALUES (23, 'auth', 'permission');
INSERT INTO public.django_content_type VALUES (24, 'auth', 'group');
INSERT INTO public.django_content_type VALUES (25, 'contenttypes', 'contenttype');
INSERT INTO public.django_content_type VALUES (26, 'sessions', 'session');
INSERT INTO public.django_content_type VALUES (27, 'axes', 'accessattempt');
INSERT INTO public.django_content_type VALUES (28, 'axes', 'accesslog');
INSERT INTO public.django_content_type VALUES (29, 'axes', 'accessfailurelog');
INSERT INTO public.django_content_type VALUES (30, 'axes', 'accessattemptexpiration');



INSERT INTO public.django_migrations VALUES (1, 'accounts', '0001_initial', '2026-12-20 10:32:36.526489+00');
INSERT INTO public.django_migrations VALUES (2, 'accounts', '0002_languages', '2026-12-20 10:32:36.549665+00');
INSERT INTO public.django_migrations VALUES (3, 'accounts', '0003_sign_in', '2026-12-20 10:32:36.594429+00');
INSERT INTO public.django_migrations VALUES (4, 'contenttypes', '0001_initial', '2026-12-20 10:32:36.605244+00');
INSERT INTO public.django_migrations VALUES (5, 'admin', '0001_initial', '2026-12-20 10:32:36.632938+00');
INSERT INTO public.django_migrations VALUES (6, 'admin', '0002_logentry_remove_auto_add', '2026-12-20 10:32:36.641574+00');
INSERT INTO public.django_migrations VALUES (7, 'admin', '0003_logentry_add_action_flag_choices', '2026-12-20 10:32:36.649197+00');
INSERT INTO public.django_migrations VALUES (8, 'audit', '0001_initial', '2026-12-20 10:32:36.679264+00');
INSERT INTO public.django_migrations VALUES (9, 'audit', '0002_append_only', '2026-12-20 10:32:36.728941+00');
INSERT INTO public.django_migrations VALUES (10, 'audit', '0003_insert_without_lookup', '2026-12-20 10:32:36.786078+00');
INSERT INTO public.django_migrations VALUES (11, 'contenttypes', '0002_remove_content_type_name', '2026-12-20 10:32:36.797856+00');
INSERT INTO public.django_migrations VALUES (12, 'auth', '0001_initial', '2026-12-20 10:32:36.860976+00');
INSERT INTO public.django_migrations VALUES (13, 'auth', '0002_alter_permission_name_max_length', '2026-12-20 10:32:36.871965+00');
INSERT INTO public.django_migrations VALUES (14, 'auth', '0003_alter_user_email_max_length', '2026-12-20 10:32:36.877698+00');
INSERT INTO public.django_migrations VALUES (15, 'auth', '0004_alter_user_username_opts', '2026-12-20 10:32:36.88358+00');
INSERT INTO public.django_migrations VALUES (16, 'auth', '0005_alter_user_last_login_null', '2026-12-20 10:32:36.890461+00');
INSERT INTO public.django_migrations VALUES (17, 'auth', '0006_require_contenttypes_0002', '2026-12-20 10:32:36.893213+00');
INSERT INTO public.django_migrations VALUES (18, 'auth', '0007_alter_validators_add_error_messages', '2026-12-20 10:32:36.903698+00');
INSERT INTO public.django_migrations VALUES (19, 'auth', '0008_alter_user_username_max_length', '2026-12-20 10:32:36.91358+00');
INSERT INTO public.django_migrations VALUES (20, 'auth', '0009_alter_user_last_name_max_length', '2026-12-20 10:32:36.928592+00');
INSERT INTO public.django_migrations VALUES (21, 'auth', '0010_alter_group_name_max_length', '2026-12-20 10:32:36.94217+00');
INSERT INTO public.django_migrations VALUES (22, 'auth', '0011_update_proxy_permissions', '2026-12-20 10:32:36.951501+00');
INSERT INTO public.django_migrations VALUES (23, 'auth', '0012_alter_user_first_name_max_length', '2026-12-20 10:32:36.955645+00');
INSERT INTO public.django_migrations VALUES (24, 'axes', '0001_initial', '2026-12-20 10:32:36.973152+00');
INSERT INTO public.django_migrations VALUES (25, 'axes', '0002_auto_20151217_2044', '2026-12-20 10:32:37.041002+00');
INSERT INTO public.django_migrations VALUES (26, 'axes', '0003_auto_20160322_0929', '2026-12-20 10:32:37.054881+00');
INSERT INTO public.django_migrations VALUES (27, 'axes', '0004_auto_20181024_1538', '2026-12-20 10:32:37.067786+00');
INSERT INTO public.django_migrations VALUES (28, 'axes', '0005_remove_accessattempt_trusted', '2026-12-20 10:32:37.0725+00');
INSERT INTO public.django_migrations VALUES (29, 'axes', '0006_remove_accesslog_trusted', '2026-12-20 10:32:37.076234+00');
INSERT INTO public.django_migrations VALUES (30, 'axes', '0007_alter_accessattempt_unique_together', '2026-12-20 10:32:37.097151+00');
INSERT INTO public.django_migrations VALUES (31, 'axes', '0008_accessfailurelog', '2026-12-20 10:32:37.115506+00');
INSERT INTO public.django_migrations VALUES (32, 'axes', '0009_add_session_hash', '2026-12-20 10:32:37.123484+00');
INSERT INTO public.django_migrations VALUES (33, 'axes', '0010_accessattemptexpiration', '2026-12-20 10:32:37.134711+00');
INSERT INTO public.django_migrations VALUES (34, 'tables', '0001_initial', '2026-12-20 10:32:37.246227+00');
INSERT INTO public.django_migrations VALUES (35, 'lots', '0001_initial', '2026-12-20 10:32:37.581143+00');
INSERT INTO public.django_migrations VALUES (36, 'lots', '0002_meter_history', '2026-12-20 10:32:38.072019+00');
INSERT INTO public.django_migrations VALUES (37, 'lots', '0003_stages', '2026-12-20 10:32:38.226289+00');
INSERT INTO public.django_migrations VALUES (38, 'campaigns', '0001_initial', '2026-12-20 10:32:38.414047+00');
INSERT INTO public.django_migrations VALUES (39, 'campaigns', '0002_labels', '2026-12-20 10:32:38.449031+00');
INSERT INTO public.django_migrations VALUES (40, 'idempotency', '0001_initial', '2026-12-20 10:32:38.495786+00');
INSERT INTO public.django_migrations VALUES (41, 'schemes', '0001_initial', '2026-12-20 10:32:38.539552+00');
INSERT INTO public.django_migrations VALUES (42, 'lots', '0004_schemes_and_measurements', '2026-12-20 10:32:38.604996+00');
INSERT INTO public.django_migrations VALUES (43, 'lots', '0005_labels', '2026-12-20 10:32:38.796238+00');
INSERT INTO public.django_migrations VALUES (44, 'lots', '0006_lists', '2026-12-20 10:32:39.130188+00');
INSERT INTO public.django_migrations VALUES (45, 'schemes', '0002_never_changes', '2026-12-20 10:32:39.256779+00');
INSERT INTO public.django_migrations VALUES (46, 'schemes', '0003_labels', '2026-12-20 10:32:39.290515+00');
INSERT INTO public.django_migrations VALUES (47, 'sessions', '0001_initial', '2026-12-20 10:32:39.302768+00');
INSERT INTO public.django_migrations VALUES (48, 'tables', '0002_frozen_once_checked', '2026-12-20 10:32:39.543219+00');
INSERT INTO public.django_migrations VALUES (49, 'tables', '0003_review', '2026-12-20 10:32:39.581484+00');
INSERT INTO public.django_migrations VALUES (50, 'tables', '0004_guards_without_scans', '2026-12-20 10:32:39.734716+00');
INSERT INTO public.django_migrations VALUES (51, 'tables', '0005_stages_and_prescribed_tables', '2026-12-20 10:32:40.484887+00');






INSERT INTO public.idempotency_answeredrequest VALUES (1, 'cb88a89f-28f1-4321-bac2-d224a9390a7b', 'ec15e42797eb8478b414e9ca225bf1a0d8a5436bf9484524976852536bd1a577', '{"id": "6e3b08cc-9acb-4429-9b9c-33e12f64fd53", "name": "water", "version": 1, "state": "queued", "digest": null, "prescribed_by": "", "lq_percent": "20", "risk_limit_percent": "10", "prior_a": "1", "prior_b": "1", "first": 60, "last": 100, "options": null, "proposed_by": "author", "proposed_at": "2026-12-20T10:32:30.044468Z", "progress": 0.0, "failure": "", "engine_version": "", "check": null, "reviewed_by": null, "review_reason": "", "approved_at": null, "ended_at": null, "withdrawal_reason": "", "warnings": []}', '2026-12-20 10:32:30.041109+00', 'b3363095-0dab-4906-99cb-57d1c3e08ca9');
INSERT INTO public.idempotency_answeredrequest VALUES (2, 'fd80fedf-1c3d-477a-a708-84a24423a6a3', '600eb005337b387865cf34334070d7587b7fd41ad092c36be41f5ade3de6a156', '{"id": "6e3b08cc-9acb-4429-9b9c-33e12f64fd53", "name": "water", "version": 1, "state": "approved", "digest": "dc7dfae1b83691d2c452e95a0a458143f733a885ae2008bd622ef884777e6d35", "prescribed_by": "", "lq_percent": "20", "risk_limit_percent": "10", "prior_a": "1", "prior_b": "1", "first": 60, "last": 100, "options": null, "proposed_by": "author", "proposed_at": "2026-12-20T10:32:30.044468Z", "progress": 1.0, "failure": "", "engine_version": "1.0.0", "check": {"lot_sizes": 41, "acceptance_numbers": [1], "max_stages": 1, "violations": 0, "violation_ranges": [], "worst_risk": 0.06066012488849214, "worst_lot_size": 61, "worst_stage": 1, "worst_whole_lot_risk": 0.011488455914497401, "worst_whole_lot_size": 100, "max_excess": 8, "total_excess": 289, "gaps": []}, "reviewed_by": "approver", "review_reason": "Reviewed.", "approved_at": "2026-12-20T10:32:30.171945Z", "ended_at": null, "withdrawal_reason": ""}', '2026-12-20 10:32:30.162722+00', '74ae72fb-13d8-4a5e-9970-364792b1ea31');
INSERT INTO public.idempotency_answeredrequest VALUES (3, 'ba9aec03-f6da-4692-a840-1c26fd09257f', 'ada73501ce1456158499222a86d03bce97e85897318b42a8b440468e4a47b8d9', '{"id": "31373e72-f16e-42fd-a75f-bcf5f9a6984b", "name": "water", "version": 2, "state": "queued", "digest": null, "prescribed_by": "", "lq_percent": "20", "risk_limit_percent": "10", "prior_a": "1", "prior_b": "1", "first": 60, "last": 100, "options": null, "proposed_by": "author", "proposed_at": "2026-12-20T10:32:30.189523Z", "progress": 0.0, "failure": "", "engine_version": "", "check": null, "reviewed_by": null, "review_reason": "", "approved_at": null, "ended_at": null, "withdrawal_reason": "", "warnings": []}', '2026-12-20 10:32:30.187821+00', 'b3363095-0dab-4906-99cb-57d1c3e08ca9');
INSERT INTO public.idempotency_answeredrequest VALUES (4, '8e132a0a-9fed-40fe-b83c-1966da604608', 'e9690f5a7b80cd037da08a50006a299f340939d462a6e10c54a9baf26f57a9e1', '{"id": "31373e72-f16e-42fd-a75f-bcf5f9a6984b", "name": "water", "version": 2, "state": "approved", "digest": "8f8cca3afe9e275de5f8a1031531d22be63e1cbbd5304b6b97e5fac4c0aa127c", "prescribed_by": "", "lq_percent": "20", "risk_limit_percent": "10", "prior_a": "1", "prior_b": "1", "first": 60, "last": 100, "options": null, "proposed_by": "author", "proposed_at": "2026-12-20T10:32:30.189523Z", "progress": 1.0, "failure": "", "engine_version": "1.0.0", "check": {"lot_sizes": 41, "acceptance_numbers": [1], "max_stages": 1, "violations": 0, "violation_ranges": [], "worst_risk": 0.06736330808807048, "worst_lot_size": 60, "worst_stage": 1, "worst_whole_lot_risk": 0.014877907193619304, "worst_whole_lot_size": 100, "max_excess": 7, "total_excess": 248, "gaps": []}, "reviewed_by": "approver", "review_reason": "Reviewed.", "approved_at": "2026-12-20T10:32:30.281729Z", "ended_at": null, "withdrawal_reason": ""}', '2026-12-20 10:32:30.277195+00', '74ae72fb-13d8-4a5e-9970-364792b1ea31');
INSERT INTO public.idempotency_answeredrequest VALUES (5, '12e4a607-e41c-428d-84eb-05d44e4d4272', '85aecf522c8914c09d3694cbded5eb951c8aec0f84460f51ba59d9a8c1806220', '{"id": "b38e3206-20ad-4e76-af10-4f74d5bf2cc7", "reference": "\u0141\u00f3d\u017a 1", "state": "registered", "official_number": "", "owner": "Stadtwerke S\u00fcd", "instrument": "", "manufacturer": "", "model": "", "first_year": null, "last_year": null, "registered_at": "2026-12-20T10:32:30.317324Z", "lot_size": null, "items_digest": null, "previous_lot": null, "redraw_of": [], "plan": null, "tested": 0, "nonconforming": 0, "stage_counts": [], "verdict": null, "consumer_risk": null, "tested_on": null, "extension_years": null, "valid_until": null, "closed_at": null, "closing_reason": "", "receipt": null, "cautions": [], "next_step": "items", "possible_steps": ["description", "items", "cancel"], "warnings": []}', '2026-12-20 10:32:30.313894+00', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e');
INSERT INTO public.idempotency_answeredrequest VALUES (6, '31846d55-ace4-4ea0-84ba-6989e2002b85', 'cba93bcda6c2b33ff2c2732be97674d3e561458cd9b87d91195d5863a4036a11', '{"lq_percent": "20", "risk_limit_percent": "10", "prior_a": "1", "prior_b": "1", "lot_size": 100, "spares": 3, "notation": "(25, 1)", "sample_size": 25, "acceptance_number": 1, "remaining_size": 72, "consumer_risk": 0.036038902878387534, "table": {"id": "31373e72-f16e-42fd-a75f-bcf5f9a6984b", "name": "water", "version": 2, "digest": "8f8cca3afe9e275de5f8a1031531d22be63e1cbbd5304b6b97e5fac4c0aa127c"}, "within_limit": true, "stages": [{"sample_size": 25, "spares": 3, "acceptance_number": 1, "rejection_number": 2, "remaining_size": 72, "consumer_risk": 0.036038902878387534}], "alternatives": [], "seed_hashes": ["91a41c83c50c4a96a82a749a0a6108031d0e7389d56bf86033ca5188716c724e"], "receipt": {"log": "authority:north", "sequence": 12, "hash": "5bcd01322563d115a0cedb496a5df40ae05f33d90ebedc22253ef301a7091c9f"}}', '2026-12-20 10:32:30.359631+00', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e');
INSERT INTO public.idempotency_answeredrequest VALUES (7, '8e0e80ed-42e4-4e17-aeda-aadb28718e74', 'e6e5f61d675ad7561f70e5f9a45f571a13e676af9d510f62e964cd26a274bf08', '{"stage": 1, "seed": "7859114677566610f292821769b8dce5f1c95c8631cb4597f3af01fba8a3be48:4 1 6", "server_seed": "7859114677566610f292821769b8dce5f1c95c8631cb4597f3af01fba8a3be48", "witness_seed": "4 1 6", "sample": ["00000014", "00000008", "00000061", "00000001", "00000037", "00000093", "00000082", "00000033", "00000094", "00000020", "00000070", "00000085", "00000049", "00000027", "00000095", "00000013", "00000016", "00000031", "00000086", "00000005", "00000004", "00000079", "00000055", "00000097", "00000034"], "spares": ["00000032", "00000006", "00000039"], "replacements": [], "receipt": {"log": "authority:north", "sequence": 13, "hash": "42ff8cc086532b4f4aea8f6965336ae6fb330f4cba2797fee52437a95031bca2"}}', '2026-12-20 10:32:30.38253+00', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e');
INSERT INTO public.idempotency_answeredrequest VALUES (8, 'f5787db7-d543-422f-ae49-09002004f844', '840c5270a298eeaa17e3390f049565ab71843804eacc3be1331bed09762de767', '{"identifier": "00000014", "replacement": "00000032", "reason": "damaged", "note": "Frost."}', '2026-12-20 10:32:30.402984+00', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e');
INSERT INTO public.idempotency_answeredrequest VALUES (9, 'a6fdb207-4bfe-45e1-9e7e-04ab92ae7daf', 'bd8af2e63693e66d5fe81ec1c1b475591b9c41e959efd2037b951a7d90fcbee1', '{"state": "rejected", "verdict": "rejected", "tested": 25, "nonconforming": 2, "stage": 1, "next_step": null, "outstanding": 0, "consumer_risk": 0.10851439466702842, "valid_until": null, "extension_years": null, "receipt": {"log": "authority:north", "sequence": 16, "hash": "6e235e99d7597febb551653ffbffd31ca6297a8cc0d8aaa8f0272d1ca187392e"}, "dry_run": false, "layout": null, "reading": null, "warnings": []}', '2026-12-20 10:32:30.427477+00', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e');
INSERT INTO public.idempotency_answeredrequest VALUES (10, '2b3529f7-c798-4224-b1b7-66bdb271209d', 'a45c64aa1fae3bc637d6bf76081fa89d29a9ef2f678a67f8babb0cb0a5d7c08e', '{"id": "0a65d051-da68-47c1-8604-7362137f951a", "state": "pending", "reason": "Misread.", "before": {"valid_until": null, "items": {"00000061": false}}, "after": {"valid_until": "2199-12-31", "items": {"00000061": true}}, "proposed_by": "first", "proposed_at": "2026-12-20T10:32:30.485659Z", "settled_by": null, "settled_at": null, "receipt": null, "lot_state": "rejected", "lot_receipt": {"log": "authority:north", "sequence": 16, "hash": "6e235e99d7597febb551653ffbffd31ca6297a8cc0d8aaa8f0272d1ca187392e"}}', '2026-12-20 10:32:30.460291+00', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e');
INSERT INTO public.idempotency_answeredrequest VALUES (11, 'cff99517-61f3-4f70-8cd5-a99ee1eb9279', 'fa31be8f771f74f70e451ae441f62e34335f535a0abf97423e7fb3496c2ffe8c', '{"id": "0a65d051-da68-47c1-8604-7362137f951a", "state": "confirmed", "reason": "Misread.", "before": {"valid_until": null, "items": {"00000061": false}}, "after": {"valid_until": "2199-12-31", "items": {"00000061": true}}, "proposed_by": "first", "proposed_at": "2026-12-20T10:32:30.485659Z", "settled_by": "second", "settled_at": "2026-12-20T10:32:30.511169Z", "receipt": {"log": "authority:north", "sequence": 18, "hash": "b2e29a94f6af557541072980d767782c266c48338f827afdde0817d98d7819e3"}, "lot_state": "accepted", "lot_receipt": {"log": "authority:north", "sequence": 19, "hash": "c74839b4e3b4bb5a9c04fb0ff70783048d775a673c400f8cb602ffd29fedc143"}}', '2026-12-20 10:32:30.503932+00', 'd929257a-4e97-4a4d-a9fc-603945492417');
INSERT INTO public.idempotency_answeredrequest VALUES (12, 'c79e89f0-555e-42ec-829b-0e2650e00856', '46a41798652fa9a6d87a83abdb84a5f9913e4b3e495fed030dd1873552c77635', '{"id": "9df09c71-6fc1-487a-b21c-f3c3645754a9", "reference": "next", "state": "registered", "official_number": "", "owner": "Stadtwerke S\u00fcd", "instrument": "", "manufacturer": "", "model": "", "first_year": null, "last_year": null, "registered_at": "2026-12-20T10:32:30.550549Z", "lot_size": 72, "items_digest": "4ec710d6992ccf0a8159372706aef569892f1c033049737e8ef553ee6e9329dd", "previous_lot": "b38e3206-20ad-4e76-af10-4f74d5bf2cc7", "redraw_of": [], "plan": null, "tested": 0, "nonconforming": 0, "stage_counts": [], "verdict": null, "consumer_risk": null, "tested_on": null, "extension_years": null, "valid_until": null, "closed_at": null, "closing_reason": "", "receipt": null, "cautions": [], "next_step": "plan", "possible_steps": ["description", "items", "plan", "cancel"], "warnings": []}', '2026-12-20 10:32:30.545834+00', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e');
INSERT INTO public.idempotency_answeredrequest VALUES (13, '4b2e095b-8297-434f-89a1-aac0eea6eec2', 'b6b2d2ec29b02e55392045ae08978d950c75fb1dbe9ee4669df69f2574e78310', '{"lq_percent": "20", "risk_limit_percent": "10", "prior_a": "1", "prior_b": "1", "lot_size": 72, "spares": 0, "notation": "(25, 1)", "sample_size": 25, "acceptance_number": 1, "remaining_size": 47, "consumer_risk": 0.042727829584563566, "table": {"id": "31373e72-f16e-42fd-a75f-bcf5f9a6984b", "name": "water", "version": 2, "digest": "8f8cca3afe9e275de5f8a1031531d22be63e1cbbd5304b6b97e5fac4c0aa127c"}, "within_limit": true, "stages": [{"sample_size": 25, "spares": 0, "acceptance_number": 1, "rejection_number": 2, "remaining_size": 47, "consumer_risk": 0.042727829584563566}], "alternatives": [], "seed_hashes": ["67fcf131ae3b991d43257ac284aa02d5794557af065bf8fc117548d4c281beaa"], "receipt": {"log": "authority:north", "sequence": 23, "hash": "ecdb9adbe6e7b6c0c6680bee545d44e511ac94029b3d7e38ea565d1a3800db42"}}', '2026-12-20 10:32:30.613463+00', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e');
INSERT INTO public.idempotency_answeredrequest VALUES (14, 'e8b5dde9-ebc1-4488-affc-16f42a450669', '643fc8a010a15ef808900c550795c5a7cb831ad628f0a4ef77c02e6b785c84fa', '{"stage": 1, "seed": "ec581cf28b53fd89489c7338cee6e96814da0d0e5b27b870ba6dcc3413162cf1", "server_seed": "ec581cf28b53fd89489c7338cee6e96814da0d0e5b27b870ba6dcc3413162cf1", "witness_seed": "", "sample": ["00000038", "00000058", "00000009", "00000050", "00000026", "00000068", "00000022", "00000017", "00000059", "00000075", "00000012", "00000092", "00000065", "00000040", "00000051", "00000035", "00000096", "00000072", "00000069", "00000046", "00000099", "00000024", "00000098", "00000036", "00000073"], "spares": [], "replacements": [], "receipt": {"log": "authority:north", "sequence": 24, "hash": "36c237448088cf1151b221b34c68949f7fc585311ca71089878bc05d8b5c1142"}}', '2026-12-20 10:32:30.635376+00', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e');
INSERT INTO public.idempotency_answeredrequest VALUES (15, '36b712c7-82bd-4397-adb6-76a0ef200d13', 'a6a778460a959064f079d32ee71b4a675412bc1c35005b84b3abbb51336aa5fd', '{"id": "9df09c71-6fc1-487a-b21c-f3c3645754a9", "reference": "next", "state": "cancelled", "official_number": "", "owner": "Stadtwerke S\u00fcd", "instrument": "", "manufacturer": "", "model": "", "first_year": null, "last_year": null, "registered_at": "2026-12-20T10:32:30.550549Z", "lot_size": 72, "items_digest": "4ec710d6992ccf0a8159372706aef569892f1c033049737e8ef553ee6e9329dd", "previous_lot": "b38e3206-20ad-4e76-af10-4f74d5bf2cc7", "redraw_of": [], "plan": {"lq_percent": "20", "risk_limit_percent": "10", "prior_a": "1", "prior_b": "1", "lot_size": 72, "spares": 0, "notation": "(25, 1)", "sample_size": 25, "acceptance_number": 1, "remaining_size": 47, "consumer_risk": 0.042727829584563566, "table": {"id": "31373e72-f16e-42fd-a75f-bcf5f9a6984b", "name": "water", "version": 2, "digest": "8f8cca3afe9e275de5f8a1031531d22be63e1cbbd5304b6b97e5fac4c0aa127c"}, "within_limit": true, "stages": [{"sample_size": 25, "spares": 0, "acceptance_number": 1, "rejection_number": 2, "remaining_size": 47, "consumer_risk": 0.042727829584563566}], "seed_hashes": ["67fcf131ae3b991d43257ac284aa02d5794557af065bf8fc117548d4c281beaa"], "table_state": "approved", "approved_by": "approver", "approved_at": "2026-12-20T10:32:30.281729Z", "applied_by": "first", "applied_at": "2026-12-20T10:32:30.624098Z", "receipt": {"log": "authority:north", "sequence": 23, "hash": "ecdb9adbe6e7b6c0c6680bee545d44e511ac94029b3d7e38ea565d1a3800db42"}}, "tested": 0, "nonconforming": 0, "stage_counts": [{"tested": 0, "nonconforming": 0}], "verdict": null, "consumer_risk": null, "tested_on": null, "extension_years": null, "valid_until": null, "closed_at": "2026-12-20T10:32:30.659398Z", "closing_reason": "No access.", "receipt": {"log": "authority:north", "sequence": 25, "hash": "5ad6a042cf51b68c69e0897bf19eecb7e603231cefc5ac02bc2abaf66c6d50eb"}, "cautions": [], "next_step": null, "possible_steps": []}', '2026-12-20 10:32:30.656955+00', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e');
INSERT INTO public.idempotency_answeredrequest VALUES (16, '0f99b2e7-ce91-41f7-8976-33375bc30e45', '7ef64983d5977db65667a0711493ecaa78cb49db1c51684bc3e3fc8fa96c7144', '{"id": "6fabef66-aec2-4fec-a9fb-5b84b03ec68e", "reference": "again", "state": "registered", "official_number": "", "owner": "Stadtwerke S\u00fcd", "instrument": "", "manufacturer": "", "model": "", "first_year": null, "last_year": null, "registered_at": "2026-12-20T10:32:30.685451Z", "lot_size": 72, "items_digest": "4ec710d6992ccf0a8159372706aef569892f1c033049737e8ef553ee6e9329dd", "previous_lot": "b38e3206-20ad-4e76-af10-4f74d5bf2cc7", "redraw_of": ["9df09c71-6fc1-487a-b21c-f3c3645754a9"], "plan": null, "tested": 0, "nonconforming": 0, "stage_counts": [], "verdict": null, "consumer_risk": null, "tested_on": null, "extension_years": null, "valid_until": null, "closed_at": null, "closing_reason": "", "receipt": null, "cautions": [{"code": "flagged", "detail": "Its items had a sample in another lot too, with no acceptance, so the lot is flagged."}], "next_step": "plan", "possible_steps": ["description", "items", "plan", "cancel"], "warnings": ["This lot is flagged: it shares items with lot next, which had a sample of its own and is cancelled."]}', '2026-12-20 10:32:30.681234+00', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e');
INSERT INTO public.idempotency_answeredrequest VALUES (17, 'bb24c5ed-f021-49d6-bbee-f7d5f7ab19b7', '148eb0338e079e7949653e8dbecfdc770d746eebac10bd1ff5679c03c5e25db8', '{"lq_percent": "20", "risk_limit_percent": "10", "prior_a": "1", "prior_b": "1", "lot_size": 72, "spares": 0, "notation": "(25, 1)", "sample_size": 25, "acceptance_number": 1, "remaining_size": 47, "consumer_risk": 0.042727829584563566, "table": {"id": "31373e72-f16e-42fd-a75f-bcf5f9a6984b", "name": "water", "version": 2, "digest": "8f8cca3afe9e275de5f8a1031531d22be63e1cbbd5304b6b97e5fac4c0aa127c"}, "within_limit": true, "stages": [{"sample_size": 25, "spares": 0, "acceptance_number": 1, "rejection_number": 2, "remaining_size": 47, "consumer_risk": 0.042727829584563566}], "alternatives": [], "seed_hashes": ["af8e611a8c399700544e8a1f119cae4201fc67a1886e0728942bd8630d44b762"], "receipt": {"log": "authority:north", "sequence": 31, "hash": "f13bebe8a920dd086f542a8d2ecf49de1162c9d490e4eb239220f4564c87230e"}}', '2026-12-20 10:32:30.731364+00', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e');
INSERT INTO public.idempotency_answeredrequest VALUES (18, 'b6c52cd8-6459-426b-bfd9-05c54bf25b57', '73d0ca2ae48534f66e9ba7ac92575d524e81e653999773a973ffecb15cd84a51', '{"stage": 1, "seed": "a66a0340d6916f509739893f026d3bb5a1bef778219568f0cd0f43900730cc86", "server_seed": "a66a0340d6916f509739893f026d3bb5a1bef778219568f0cd0f43900730cc86", "witness_seed": "", "sample": ["00000010", "00000019", "00000054", "00000044", "00000002", "00000088", "00000064", "00000076", "00000012", "00000063", "00000083", "00000074", "00000011", "00000017", "00000098", "00000057", "00000096", "00000021", "00000052", "00000080", "00000072", "00000028", "00000091", "00000045", "00000041"], "spares": [], "replacements": [], "receipt": {"log": "authority:north", "sequence": 32, "hash": "93dd3eac5376743905efeb5c8de88c52dacb61fddcb25a8e784e8f4ba047184b"}}', '2026-12-20 10:32:30.75606+00', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e');
INSERT INTO public.idempotency_answeredrequest VALUES (19, '413f20d5-bdd6-47c6-887b-b5ee9af4e624', '08a48512698b36cf5beb3df73c2ffec15d740a00b3c03352b41c88f20d61dd0e', '{"id": "6fabef66-aec2-4fec-a9fb-5b84b03ec68e", "reference": "again", "state": "incomplete", "official_number": "", "owner": "Stadtwerke S\u00fcd", "instrument": "", "manufacturer": "", "model": "", "first_year": null, "last_year": null, "registered_at": "2026-12-20T10:32:30.685451Z", "lot_size": 72, "items_digest": "4ec710d6992ccf0a8159372706aef569892f1c033049737e8ef553ee6e9329dd", "previous_lot": "b38e3206-20ad-4e76-af10-4f74d5bf2cc7", "redraw_of": ["9df09c71-6fc1-487a-b21c-f3c3645754a9"], "plan": {"lq_percent": "20", "risk_limit_percent": "10", "prior_a": "1", "prior_b": "1", "lot_size": 72, "spares": 0, "notation": "(25, 1)", "sample_size": 25, "acceptance_number": 1, "remaining_size": 47, "consumer_risk": 0.042727829584563566, "table": {"id": "31373e72-f16e-42fd-a75f-bcf5f9a6984b", "name": "water", "version": 2, "digest": "8f8cca3afe9e275de5f8a1031531d22be63e1cbbd5304b6b97e5fac4c0aa127c"}, "within_limit": true, "stages": [{"sample_size": 25, "spares": 0, "acceptance_number": 1, "rejection_number": 2, "remaining_size": 47, "consumer_risk": 0.042727829584563566}], "seed_hashes": ["af8e611a8c399700544e8a1f119cae4201fc67a1886e0728942bd8630d44b762"], "table_state": "approved", "approved_by": "approver", "approved_at": "2026-12-20T10:32:30.281729Z", "applied_by": "first", "applied_at": "2026-12-20T10:32:30.744397Z", "receipt": {"log": "authority:north", "sequence": 31, "hash": "f13bebe8a920dd086f542a8d2ecf49de1162c9d490e4eb239220f4564c87230e"}}, "tested": 0, "nonconforming": 0, "stage_counts": [{"tested": 0, "nonconforming": 0}], "verdict": null, "consumer_risk": null, "tested_on": null, "extension_years": null, "valid_until": null, "closed_at": "2026-12-20T10:32:30.788930Z", "closing_reason": "No access.", "receipt": {"log": "authority:north", "sequence": 33, "hash": "75624e92e8745af023ec51b41ca91737fc9a7da732cae64df02dbc26b9545bf5"}, "cautions": [{"code": "flagged", "detail": "Its items had a sample in another lot too, with no acceptance, so the lot is flagged."}], "next_step": null, "possible_steps": []}', '2026-12-20 10:32:30.7855+00', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e');
INSERT INTO public.idempotency_answeredrequest VALUES (20, 'd7002606-4501-457a-9e90-5759fe796444', '82399c1068991c95528eab7cb37e285b82992404ac6595057ed3c166a3003c69', '{"id": "04753316-c204-4e77-b92a-b1c1effc50ca", "reference": "counted", "state": "registered", "official_number": "", "owner": "", "instrument": "", "manufacturer": "", "model": "", "first_year": null, "last_year": null, "registered_at": "2026-12-20T10:32:30.811705Z", "lot_size": 60, "items_digest": null, "previous_lot": null, "redraw_of": [], "plan": null, "tested": 0, "nonconforming": 0, "stage_counts": [], "verdict": null, "consumer_risk": null, "tested_on": null, "extension_years": null, "valid_until": null, "closed_at": null, "closing_reason": "", "receipt": null, "cautions": [], "next_step": "plan", "possible_steps": ["description", "items", "plan", "cancel"], "warnings": []}', '2026-12-20 10:32:30.810069+00', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e');
INSERT INTO public.idempotency_answeredrequest VALUES (21, 'e95f3e5e-abce-4e99-859a-4987405fb210', '107c3d0e004745be6c28edb3767def9557d59eedb83891bd6c4d4c48f96d7377', '{"lq_percent": "20", "risk_limit_percent": "10", "prior_a": "1", "prior_b": "1", "lot_size": 60, "spares": 0, "notation": "(25, 1)", "sample_size": 25, "acceptance_number": 1, "remaining_size": 35, "consumer_risk": 0.06736330808807048, "table": {"id": "31373e72-f16e-42fd-a75f-bcf5f9a6984b", "name": "water", "version": 2, "digest": "8f8cca3afe9e275de5f8a1031531d22be63e1cbbd5304b6b97e5fac4c0aa127c"}, "within_limit": true, "stages": [{"sample_size": 25, "spares": 0, "acceptance_number": 1, "rejection_number": 2, "remaining_size": 35, "consumer_risk": 0.06736330808807048}], "alternatives": [], "seed_hashes": [], "receipt": {"log": "authority:north", "sequence": 35, "hash": "28ffee92eb53a063b206b3a019ca988d98a56905e87dc4feb041f70bc87d3984"}}', '2026-12-20 10:32:30.828913+00', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e');
INSERT INTO public.idempotency_answeredrequest VALUES (22, 'daa51222-1770-4fa4-977e-d6fa9774a985', 'ed50a5842f467d4c06f68cec6e489f81f2906b90ac95d3de45fb83f3fc133be0', '{"state": "rejected", "verdict": "rejected", "tested": 10, "nonconforming": 2, "stage": 1, "next_step": null, "outstanding": 0, "consumer_risk": 0.6298673557972503, "valid_until": null, "extension_years": null, "receipt": {"log": "authority:north", "sequence": 37, "hash": "021a141405242a829f2bd13d9788c3bd0ab38206b44d797d3092a777b1b25302"}, "dry_run": false, "layout": null, "reading": null, "warnings": []}', '2026-12-20 10:32:30.847416+00', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e');
INSERT INTO public.idempotency_answeredrequest VALUES (23, 'a4422273-2d17-447d-979f-da6445beb0fc', '1155d66c0addf9b9192d8c39df502c6de03ef26971b25112b3385b2f494d3a96', '{"id": "31373e72-f16e-42fd-a75f-bcf5f9a6984b", "name": "water", "version": 2, "state": "withdrawn", "digest": "8f8cca3afe9e275de5f8a1031531d22be63e1cbbd5304b6b97e5fac4c0aa127c", "prescribed_by": "", "lq_percent": "20", "risk_limit_percent": "10", "prior_a": "1", "prior_b": "1", "first": 60, "last": 100, "options": null, "proposed_by": "author", "proposed_at": "2026-12-20T10:32:30.189523Z", "progress": 1.0, "failure": "", "engine_version": "1.0.0", "check": {"lot_sizes": 41, "acceptance_numbers": [1], "max_stages": 1, "violations": 0, "violation_ranges": [], "worst_risk": 0.06736330808807048, "worst_lot_size": 60, "worst_stage": 1, "worst_whole_lot_risk": 0.014877907193619304, "worst_whole_lot_size": 100, "max_excess": 7, "total_excess": 248, "gaps": []}, "reviewed_by": "approver", "review_reason": "Reviewed.", "approved_at": "2026-12-20T10:32:30.281729Z", "ended_at": "2026-12-20T10:32:30.871735Z", "withdrawal_reason": "Repealed."}', '2026-12-20 10:32:30.86979+00', '74ae72fb-13d8-4a5e-9970-364792b1ea31');
INSERT INTO public.idempotency_answeredrequest VALUES (24, '17a96d46-3ef5-4c12-8257-eaa37339ee76', '525faf42a8c6b9a6633bfe7f107805ccca29e93590c9d6c5f37b5e29cfe9dae4', '{"id": "a2dd8f92-65e9-4190-8916-4219b5a2ebb2", "name": "austria-water-double", "version": 1, "state": "approved", "digest": "48f65fe48f55979443a9af72dcf93120cf158da4193a5e2c6288bb1c2e21bf4e", "prescribed_by": "Austria, BGBl. II 94/2018", "lq_percent": "8", "risk_limit_percent": "10", "prior_a": "1", "prior_b": "1", "first": 65, "last": 35000, "options": null, "proposed_by": "author", "proposed_at": "2026-12-20T10:32:32.023302Z", "progress": 1.0, "failure": "", "engine_version": "1.0.0", "check": {"lot_sizes": 34936, "acceptance_numbers": [1, 4, 6, 12], "max_stages": 2, "violations": 40, "violation_ranges": [[65, 89], [91, 94], [96, 101], [106, 107], [112, 114]], "worst_risk": 0.2891319207108683, "worst_lot_size": 76, "worst_stage": 2, "worst_whole_lot_risk": 0.12830514389106135, "worst_whole_lot_size": 3200, "max_excess": 16, "total_excess": 415918, "gaps": []}, "reviewed_by": "approver", "review_reason": "The law.", "approved_at": "2026-12-20T10:32:32.627011Z", "ended_at": null, "withdrawal_reason": ""}', '2026-12-20 10:32:32.621632+00', '74ae72fb-13d8-4a5e-9970-364792b1ea31');
INSERT INTO public.idempotency_answeredrequest VALUES (25, 'c02c0bb7-828c-462d-99c3-fb12b622f080', 'ad0a52438a41deeb1d8b8df2d2a0f4b84de2baec39d0f2f95e25cb1c041e3c78', '{"id": "49bbbf7e-f29a-41e3-8b24-b35eb615e29a", "name": "austria-cold-water-double", "version": 1, "state": "approved", "digest": "da2a37599193597c94719c58c648f44abc7bdcef2e0dada28b636df7e58fa54d", "proposed_by": "first", "proposed_at": "2026-12-20T10:32:32.028566Z", "reviewed_by": "second", "approved_at": "2026-12-20T10:32:32.643197Z", "ended_at": null, "max_replacements_percent": "6", "instrument": "water meter", "source": "Austria, BGBl. II 94/2018, cold water meters, double sampling. An example to check against the rule in force, and no legal advice.", "table": "austria-water-double", "spares": [{"last": 1200, "spares": 6}, {"last": 3200, "spares": 10}, {"last": 10000, "spares": 16}, {"last": 35000, "spares": 25}], "uncapped_reasons": ["inaccessible"], "test_points": [{"name": "Q1", "limit_percent": "5"}, {"name": "Q2", "limit_percent": "2"}, {"name": "Q3", "limit_percent": "2"}], "same_sign_rule": false, "extensions": [{"years": 5, "limit_factor": "1"}, {"years": 3, "limit_factor": "1.5"}]}', '2026-12-20 10:32:32.639804+00', 'd929257a-4e97-4a4d-a9fc-603945492417');
INSERT INTO public.idempotency_answeredrequest VALUES (26, 'ef25b53e-f4ea-4d71-a62f-4dc84f8d8cc6', 'e0ee2178026df034f423152acb46e1de1759176cf1683b8a8eb00aabcdadac35', '{"id": "b8e1dfae-0714-42ee-ac91-e0b286946306", "queued": 2}', '2026-12-20 10:32:32.761001+00', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e');
INSERT INTO public.idempotency_answeredrequest VALUES (27, 'ca8ca825-4745-4bab-930c-a114703717c2', '75ed4abc500654f17acb16816caf389852ce0780b64c2519e5a52cdc2194b6a4', '{"id": "b8e1dfae-0714-42ee-ac91-e0b286946306", "queued": 2}', '2026-12-20 10:32:32.851518+00', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e');
INSERT INTO public.idempotency_answeredrequest VALUES (28, '6fa821ec-611a-4830-9bdd-7876ac0b740e', '904bae1f73349ff90a183c778e7c6272cac2a80fc72bdb197247326a802b219d', '{"state": "drawn", "verdict": null, "tested": 32, "nonconforming": 1, "stage": 1, "next_step": "draw", "outstanding": 0, "consumer_risk": null, "valid_until": null, "extension_years": null, "receipt": {"log": "authority:north", "sequence": 54, "hash": "3ffd36504652124459e7a890a796c5bb7ba46db21df651f11af420ddca321984"}, "dry_run": false, "layout": null, "reading": null, "warnings": []}', '2026-12-20 10:32:33.051553+00', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e');
INSERT INTO public.idempotency_answeredrequest VALUES (29, 'a263c88a-ceb9-4fac-8238-5cc2b2f00653', '2ab978f9f833c9bf60c954b83169d078a0a9de550475277d3d348826a4c6ac5f', '{"state": "drawn", "verdict": null, "tested": 32, "nonconforming": 1, "stage": 1, "next_step": "draw", "outstanding": 0, "consumer_risk": null, "valid_until": null, "extension_years": null, "receipt": {"log": "authority:north", "sequence": 55, "hash": "cf82622ecade7901e222ed23d6bc517fdd0e020c4a2b6edeea8bcf674ee185b8"}, "dry_run": false, "layout": null, "reading": null, "warnings": []}', '2026-12-20 10:32:33.121803+00', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e');
INSERT INTO public.idempotency_answeredrequest VALUES (30, '49cd18bc-b02d-442b-91e8-e76cec84f1ac', 'efe75ac8bf77da0fa0fabd8e54deef3dcf58bef8002a9645e1c4bec6bfc069a2', '{"stage": 2, "seed": "361df189b5198cfcb8d1aecd0fa8eaba37040eed3d838defab2bf55750f6c4fa", "server_seed": "361df189b5198cfcb8d1aecd0fa8eaba37040eed3d838defab2bf55750f6c4fa", "witness_seed": "", "sample": ["W0000032", "W0000039", "W0000004", "W0000051", "W0000067", "W0000088", "W0000018", "W0000036", "W0000073", "W0000046", "W0000134", "W0000017", "W0000057", "W0000060", "W0000194", "W0000003", "W0000047", "W0000016", "W0000020", "W0000110", "W0000055", "W0000034", "W0000135", "W0000166", "W0000111", "W0000107", "W0000140", "W0000126", "W0000090", "W0000025", "W0000109", "W0000087"], "spares": ["W0000043", "W0000143", "W0000181", "W0000148", "W0000001", "W0000013"], "replacements": [], "receipt": {"log": "authority:north", "sequence": 56, "hash": "67759f95a7cc8fbb97e291c20ae1e3ad91853556b327a0a0f873d85f40ed4359"}}', '2026-12-20 10:32:33.161631+00', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e');
INSERT INTO public.idempotency_answeredrequest VALUES (31, '098aa534-a33f-4a6a-b4ac-0ec98f8ff78b', '4df43432013a5152da3da60cda5d6ad58a0401e5499a8dc75408bbbddf1d9ad3', '{"state": "accepted", "verdict": "accepted", "tested": 64, "nonconforming": 1, "stage": 2, "next_step": null, "outstanding": 0, "consumer_risk": 0.06007421298476401, "valid_until": "2031-12-31", "extension_years": 5, "receipt": {"log": "authority:north", "sequence": 58, "hash": "9696bdf91476346cba309205cfdb9a907b63cae1e106e9c427d4462659f4a9cd"}, "dry_run": false, "layout": null, "reading": null, "warnings": []}', '2026-12-20 10:32:33.190694+00', 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e');



INSERT INTO public.lots_appliedplan VALUES ('b38e3206-20ad-4e76-af10-4f74d5bf2cc7', '(25, 1)', 22, '31373e72-f16e-42fd-a75f-bcf5f9a6984b', '[{"spares": 3, "sample_size": 25, "consumer_risk": 0.036038902878387534, "remaining_size": 72, "rejection_number": 2, "acceptance_number": 1}]', '["7859114677566610f292821769b8dce5f1c95c8631cb4597f3af01fba8a3be48"]', NULL);
INSERT INTO public.lots_appliedplan VALUES ('9df09c71-6fc1-487a-b21c-f3c3645754a9', '(25, 1)', 33, '31373e72-f16e-42fd-a75f-bcf5f9a6984b', '[{"spares": 0, "sample_size": 25, "consumer_risk": 0.042727829584563566, "remaining_size": 47, "rejection_number": 2, "acceptance_number": 1}]', '["ec581cf28b53fd89489c7338cee6e96814da0d0e5b27b870ba6dcc3413162cf1"]', NULL);
INSERT INTO public.lots_appliedplan VALUES ('6fabef66-aec2-4fec-a9fb-5b84b03ec68e', '(25, 1)', 41, '31373e72-f16e-42fd-a75f-bcf5f9a6984b', '[{"spares": 0, "sample_size": 25, "consumer_risk": 0.042727829584563566, "remaining_size": 47, "rejection_number": 2, "acceptance_number": 1}]', '["a66a0340d6916f509739893f026d3bb5a1bef778219568f0cd0f43900730cc86"]', NULL);
INSERT INTO public.lots_appliedplan VALUES ('04753316-c204-4e77-b92a-b1c1effc50ca', '(25, 1)', 45, '31373e72-f16e-42fd-a75f-bcf5f9a6984b', '[{"spares": 0, "sample_size": 25, "consumer_risk": 0.06736330808807048, "remaining_size": 35, "rejection_number": 2, "acceptance_number": 1}]', '[]', NULL);
INSERT INTO public.lots_appliedplan VALUES ('9204cd44-3c35-499a-8626-abe13629dba7', '(32, 0/2) (64, 1/2)', 64, 'a2dd8f92-65e9-4190-8916-4219b5a2ebb2', '[{"spares": 6, "sample_size": 32, "consumer_risk": 0.08243246499740595, "remaining_size": 162, "rejection_number": 2, "acceptance_number": 0}, {"spares": 6, "sample_size": 64, "consumer_risk": 0.06007421298476401, "remaining_size": 124, "rejection_number": 2, "acceptance_number": 1}]', '["86230636db3790a51f786f375ec61cc994333fa520db705e3c7b6437ad63de4e", "361df189b5198cfcb8d1aecd0fa8eaba37040eed3d838defab2bf55750f6c4fa"]', '49bbbf7e-f29a-41e3-8b24-b35eb615e29a');
INSERT INTO public.lots_appliedplan VALUES ('12e78fbb-d440-4662-97e3-ae99f78736d2', '(32, 0/2) (64, 1/2)', 65, 'a2dd8f92-65e9-4190-8916-4219b5a2ebb2', '[{"spares": 6, "sample_size": 32, "consumer_risk": 0.08243246499740595, "remaining_size": 162, "rejection_number": 2, "acceptance_number": 0}, {"spares": 6, "sample_size": 64, "consumer_risk": 0.06007421298476401, "remaining_size": 124, "rejection_number": 2, "acceptance_number": 1}]', '["6eb61f38a65b9152ebe9b0360b56984144702a4539a7233310943eba59ddea7a", "a9ecc11cdb4d71016f0021caed298851a8f743e57ce3201e87ac7ed4821e2737"]', '49bbbf7e-f29a-41e3-8b24-b35eb615e29a');



INSERT INTO public.lots_correction VALUES ('0a65d051-da68-47c1-8604-7362137f951a', 'confirmed', 'Misread.', '{"items": {"00000061": false}, "valid_until": null}', '{"items": {"00000061": true}, "valid_until": "2199-12-31"}', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7', 27, 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e', 28);



INSERT INTO public.lots_drawnitem VALUES (1, 1, '00000014', 'replaced', '00000032', 'damaged', 'Frost.', NULL, 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (2, 2, '00000008', 'sample', '', '', '', false, 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (3, 3, '00000061', 'sample', '', '', '', true, 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (4, 4, '00000001', 'sample', '', '', '', true, 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (5, 5, '00000037', 'sample', '', '', '', true, 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (6, 6, '00000093', 'sample', '', '', '', true, 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (7, 7, '00000082', 'sample', '', '', '', true, 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (8, 8, '00000033', 'sample', '', '', '', true, 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (9, 9, '00000094', 'sample', '', '', '', true, 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (10, 10, '00000020', 'sample', '', '', '', true, 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (11, 11, '00000070', 'sample', '', '', '', true, 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (12, 12, '00000085', 'sample', '', '', '', true, 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (13, 13, '00000049', 'sample', '', '', '', true, 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (14, 14, '00000027', 'sample', '', '', '', true, 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (15, 15, '00000095', 'sample', '', '', '', true, 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (16, 16, '00000013', 'sample', '', '', '', true, 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (17, 17, '00000016', 'sample', '', '', '', true, 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (18, 18, '00000031', 'sample', '', '', '', true, 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (19, 19, '00000086', 'sample', '', '', '', true, 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (20, 20, '00000005', 'sample', '', '', '', true, 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (21, 21, '00000004', 'sample', '', '', '', true, 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (22, 22, '00000079', 'sample', '', '', '', true, 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (23, 23, '00000055', 'sample', '', '', '', true, 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (24, 24, '00000097', 'sample', '', '', '', true, 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (25, 25, '00000034', 'sample', '', '', '', true, 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (26, 26, '00000032', 'sample', '', '', '', true, 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (27, 27, '00000006', 'spare', '', '', '', NULL, 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (28, 28, '00000039', 'spare', '', '', '', NULL, 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (29, 1, '00000038', 'sample', '', '', '', NULL, '9df09c71-6fc1-487a-b21c-f3c3645754a9', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (30, 2, '00000058', 'sample', '', '', '', NULL, '9df09c71-6fc1-487a-b21c-f3c3645754a9', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (31, 3, '00000009', 'sample', '', '', '', NULL, '9df09c71-6fc1-487a-b21c-f3c3645754a9', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (32, 4, '00000050', 'sample', '', '', '', NULL, '9df09c71-6fc1-487a-b21c-f3c3645754a9', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (33, 5, '00000026', 'sample', '', '', '', NULL, '9df09c71-6fc1-487a-b21c-f3c3645754a9', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (34, 6, '00000068', 'sample', '', '', '', NULL, '9df09c71-6fc1-487a-b21c-f3c3645754a9', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (35, 7, '00000022', 'sample', '', '', '', NULL, '9df09c71-6fc1-487a-b21c-f3c3645754a9', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (36, 8, '00000017', 'sample', '', '', '', NULL, '9df09c71-6fc1-487a-b21c-f3c3645754a9', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (37, 9, '00000059', 'sample', '', '', '', NULL, '9df09c71-6fc1-487a-b21c-f3c3645754a9', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (38, 10, '00000075', 'sample', '', '', '', NULL, '9df09c71-6fc1-487a-b21c-f3c3645754a9', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (39, 11, '00000012', 'sample', '', '', '', NULL, '9df09c71-6fc1-487a-b21c-f3c3645754a9', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (40, 12, '00000092', 'sample', '', '', '', NULL, '9df09c71-6fc1-487a-b21c-f3c3645754a9', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (41, 13, '00000065', 'sample', '', '', '', NULL, '9df09c71-6fc1-487a-b21c-f3c3645754a9', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (42, 14, '00000040', 'sample', '', '', '', NULL, '9df09c71-6fc1-487a-b21c-f3c3645754a9', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (43, 15, '00000051', 'sample', '', '', '', NULL, '9df09c71-6fc1-487a-b21c-f3c3645754a9', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (44, 16, '00000035', 'sample', '', '', '', NULL, '9df09c71-6fc1-487a-b21c-f3c3645754a9', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (45, 17, '00000096', 'sample', '', '', '', NULL, '9df09c71-6fc1-487a-b21c-f3c3645754a9', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (46, 18, '00000072', 'sample', '', '', '', NULL, '9df09c71-6fc1-487a-b21c-f3c3645754a9', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (47, 19, '00000069', 'sample', '', '', '', NULL, '9df09c71-6fc1-487a-b21c-f3c3645754a9', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (48, 20, '00000046', 'sample', '', '', '', NULL, '9df09c71-6fc1-487a-b21c-f3c3645754a9', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (49, 21, '00000099', 'sample', '', '', '', NULL, '9df09c71-6fc1-487a-b21c-f3c3645754a9', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (50, 22, '00000024', 'sample', '', '', '', NULL, '9df09c71-6fc1-487a-b21c-f3c3645754a9', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (51, 23, '00000098', 'sample', '', '', '', NULL, '9df09c71-6fc1-487a-b21c-f3c3645754a9', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (52, 24, '00000036', 'sample', '', '', '', NULL, '9df09c71-6fc1-487a-b21c-f3c3645754a9', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (53, 25, '00000073', 'sample', '', '', '', NULL, '9df09c71-6fc1-487a-b21c-f3c3645754a9', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (54, 1, '00000010', 'sample', '', '', '', NULL, '6fabef66-aec2-4fec-a9fb-5b84b03ec68e', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (55, 2, '00000019', 'sample', '', '', '', NULL, '6fabef66-aec2-4fec-a9fb-5b84b03ec68e', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (56, 3, '00000054', 'sample', '', '', '', NULL, '6fabef66-aec2-4fec-a9fb-5b84b03ec68e', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (57, 4, '00000044', 'sample', '', '', '', NULL, '6fabef66-aec2-4fec-a9fb-5b84b03ec68e', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (58, 5, '00000002', 'sample', '', '', '', NULL, '6fabef66-aec2-4fec-a9fb-5b84b03ec68e', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (59, 6, '00000088', 'sample', '', '', '', NULL, '6fabef66-aec2-4fec-a9fb-5b84b03ec68e', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (60, 7, '00000064', 'sample', '', '', '', NULL, '6fabef66-aec2-4fec-a9fb-5b84b03ec68e', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (61, 8, '00000076', 'sample', '', '', '', NULL, '6fabef66-aec2-4fec-a9fb-5b84b03ec68e', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (62, 9, '00000012', 'sample', '', '', '', NULL, '6fabef66-aec2-4fec-a9fb-5b84b03ec68e', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (63, 10, '00000063', 'sample', '', '', '', NULL, '6fabef66-aec2-4fec-a9fb-5b84b03ec68e', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (64, 11, '00000083', 'sample', '', '', '', NULL, '6fabef66-aec2-4fec-a9fb-5b84b03ec68e', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (65, 12, '00000074', 'sample', '', '', '', NULL, '6fabef66-aec2-4fec-a9fb-5b84b03ec68e', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (66, 13, '00000011', 'sample', '', '', '', NULL, '6fabef66-aec2-4fec-a9fb-5b84b03ec68e', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (67, 14, '00000017', 'sample', '', '', '', NULL, '6fabef66-aec2-4fec-a9fb-5b84b03ec68e', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (68, 15, '00000098', 'sample', '', '', '', NULL, '6fabef66-aec2-4fec-a9fb-5b84b03ec68e', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (69, 16, '00000057', 'sample', '', '', '', NULL, '6fabef66-aec2-4fec-a9fb-5b84b03ec68e', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (70, 17, '00000096', 'sample', '', '', '', NULL, '6fabef66-aec2-4fec-a9fb-5b84b03ec68e', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (71, 18, '00000021', 'sample', '', '', '', NULL, '6fabef66-aec2-4fec-a9fb-5b84b03ec68e', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (72, 19, '00000052', 'sample', '', '', '', NULL, '6fabef66-aec2-4fec-a9fb-5b84b03ec68e', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (73, 20, '00000080', 'sample', '', '', '', NULL, '6fabef66-aec2-4fec-a9fb-5b84b03ec68e', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (74, 21, '00000072', 'sample', '', '', '', NULL, '6fabef66-aec2-4fec-a9fb-5b84b03ec68e', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (75, 22, '00000028', 'sample', '', '', '', NULL, '6fabef66-aec2-4fec-a9fb-5b84b03ec68e', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (76, 23, '00000091', 'sample', '', '', '', NULL, '6fabef66-aec2-4fec-a9fb-5b84b03ec68e', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (77, 24, '00000045', 'sample', '', '', '', NULL, '6fabef66-aec2-4fec-a9fb-5b84b03ec68e', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (78, 25, '00000041', 'sample', '', '', '', NULL, '6fabef66-aec2-4fec-a9fb-5b84b03ec68e', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (79, 1, 'W0000096', 'sample', '', '', '', false, '9204cd44-3c35-499a-8626-abe13629dba7', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "-2.4"}}');
INSERT INTO public.lots_drawnitem VALUES (80, 2, 'W0000137', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (81, 3, 'W0000119', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (82, 4, 'W0000006', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (83, 5, 'W0000080', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (84, 6, 'W0000028', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (85, 7, 'W0000040', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (86, 8, 'W0000182', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (87, 9, 'W0000105', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (88, 10, 'W0000027', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (89, 11, 'W0000085', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (90, 12, 'W0000056', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (91, 13, 'W0000084', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (92, 14, 'W0000179', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (93, 15, 'W0000160', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (94, 16, 'W0000141', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (95, 17, 'W0000128', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (96, 18, 'W0000133', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (97, 19, 'W0000012', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (98, 20, 'W0000125', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (99, 21, 'W0000063', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (100, 22, 'W0000130', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (101, 23, 'W0000014', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (102, 24, 'W0000076', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (103, 25, 'W0000118', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (104, 26, 'W0000175', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (105, 27, 'W0000062', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (106, 28, 'W0000045', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (107, 29, 'W0000120', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (108, 30, 'W0000094', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (109, 31, 'W0000010', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (110, 32, 'W0000092', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (111, 33, 'W0000089', 'spare', '', '', '', NULL, '9204cd44-3c35-499a-8626-abe13629dba7', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (112, 34, 'W0000189', 'spare', '', '', '', NULL, '9204cd44-3c35-499a-8626-abe13629dba7', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (113, 35, 'W0000099', 'spare', '', '', '', NULL, '9204cd44-3c35-499a-8626-abe13629dba7', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (114, 36, 'W0000165', 'spare', '', '', '', NULL, '9204cd44-3c35-499a-8626-abe13629dba7', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (115, 37, 'W0000142', 'spare', '', '', '', NULL, '9204cd44-3c35-499a-8626-abe13629dba7', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (116, 38, 'W0000184', 'spare', '', '', '', NULL, '9204cd44-3c35-499a-8626-abe13629dba7', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (117, 1, 'W0000321', 'sample', '', '', '', false, '12e78fbb-d440-4662-97e3-ae99f78736d2', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "-2.4"}}');
INSERT INTO public.lots_drawnitem VALUES (118, 2, 'W0000269', 'sample', '', '', '', true, '12e78fbb-d440-4662-97e3-ae99f78736d2', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (119, 3, 'W0000316', 'sample', '', '', '', true, '12e78fbb-d440-4662-97e3-ae99f78736d2', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (120, 4, 'W0000234', 'sample', '', '', '', true, '12e78fbb-d440-4662-97e3-ae99f78736d2', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (121, 5, 'W0000284', 'sample', '', '', '', true, '12e78fbb-d440-4662-97e3-ae99f78736d2', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (122, 6, 'W0000230', 'sample', '', '', '', true, '12e78fbb-d440-4662-97e3-ae99f78736d2', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (123, 7, 'W0000203', 'sample', '', '', '', true, '12e78fbb-d440-4662-97e3-ae99f78736d2', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (124, 8, 'W0000309', 'sample', '', '', '', true, '12e78fbb-d440-4662-97e3-ae99f78736d2', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (125, 9, 'W0000294', 'sample', '', '', '', true, '12e78fbb-d440-4662-97e3-ae99f78736d2', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (126, 10, 'W0000238', 'sample', '', '', '', true, '12e78fbb-d440-4662-97e3-ae99f78736d2', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (127, 11, 'W0000302', 'sample', '', '', '', true, '12e78fbb-d440-4662-97e3-ae99f78736d2', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (128, 12, 'W0000365', 'sample', '', '', '', true, '12e78fbb-d440-4662-97e3-ae99f78736d2', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (129, 13, 'W0000253', 'sample', '', '', '', true, '12e78fbb-d440-4662-97e3-ae99f78736d2', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (130, 14, 'W0000326', 'sample', '', '', '', true, '12e78fbb-d440-4662-97e3-ae99f78736d2', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (131, 15, 'W0000201', 'sample', '', '', '', true, '12e78fbb-d440-4662-97e3-ae99f78736d2', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (132, 16, 'W0000374', 'sample', '', '', '', true, '12e78fbb-d440-4662-97e3-ae99f78736d2', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (133, 17, 'W0000389', 'sample', '', '', '', true, '12e78fbb-d440-4662-97e3-ae99f78736d2', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (134, 18, 'W0000320', 'sample', '', '', '', true, '12e78fbb-d440-4662-97e3-ae99f78736d2', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (135, 19, 'W0000394', 'sample', '', '', '', true, '12e78fbb-d440-4662-97e3-ae99f78736d2', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (136, 20, 'W0000393', 'sample', '', '', '', true, '12e78fbb-d440-4662-97e3-ae99f78736d2', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (137, 21, 'W0000373', 'sample', '', '', '', true, '12e78fbb-d440-4662-97e3-ae99f78736d2', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (138, 22, 'W0000306', 'sample', '', '', '', true, '12e78fbb-d440-4662-97e3-ae99f78736d2', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (139, 23, 'W0000342', 'sample', '', '', '', true, '12e78fbb-d440-4662-97e3-ae99f78736d2', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (140, 24, 'W0000282', 'sample', '', '', '', true, '12e78fbb-d440-4662-97e3-ae99f78736d2', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (141, 25, 'W0000204', 'sample', '', '', '', true, '12e78fbb-d440-4662-97e3-ae99f78736d2', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (142, 26, 'W0000275', 'sample', '', '', '', true, '12e78fbb-d440-4662-97e3-ae99f78736d2', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (143, 27, 'W0000388', 'sample', '', '', '', true, '12e78fbb-d440-4662-97e3-ae99f78736d2', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (144, 28, 'W0000280', 'sample', '', '', '', true, '12e78fbb-d440-4662-97e3-ae99f78736d2', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (145, 29, 'W0000205', 'sample', '', '', '', true, '12e78fbb-d440-4662-97e3-ae99f78736d2', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (146, 30, 'W0000369', 'sample', '', '', '', true, '12e78fbb-d440-4662-97e3-ae99f78736d2', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (147, 31, 'W0000207', 'sample', '', '', '', true, '12e78fbb-d440-4662-97e3-ae99f78736d2', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (148, 32, 'W0000229', 'sample', '', '', '', true, '12e78fbb-d440-4662-97e3-ae99f78736d2', 1, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (149, 33, 'W0000263', 'spare', '', '', '', NULL, '12e78fbb-d440-4662-97e3-ae99f78736d2', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (150, 34, 'W0000255', 'spare', '', '', '', NULL, '12e78fbb-d440-4662-97e3-ae99f78736d2', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (151, 35, 'W0000379', 'spare', '', '', '', NULL, '12e78fbb-d440-4662-97e3-ae99f78736d2', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (152, 36, 'W0000267', 'spare', '', '', '', NULL, '12e78fbb-d440-4662-97e3-ae99f78736d2', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (153, 37, 'W0000310', 'spare', '', '', '', NULL, '12e78fbb-d440-4662-97e3-ae99f78736d2', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (154, 38, 'W0000274', 'spare', '', '', '', NULL, '12e78fbb-d440-4662-97e3-ae99f78736d2', 1, NULL);
INSERT INTO public.lots_drawnitem VALUES (155, 39, 'W0000032', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 2, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (156, 40, 'W0000039', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 2, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (157, 41, 'W0000004', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 2, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (158, 42, 'W0000051', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 2, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (159, 43, 'W0000067', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 2, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (160, 44, 'W0000088', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 2, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (161, 45, 'W0000018', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 2, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (162, 46, 'W0000036', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 2, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (163, 47, 'W0000073', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 2, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (164, 48, 'W0000046', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 2, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (165, 49, 'W0000134', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 2, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (166, 50, 'W0000017', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 2, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (167, 51, 'W0000057', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 2, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (168, 52, 'W0000060', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 2, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (169, 53, 'W0000194', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 2, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (170, 54, 'W0000003', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 2, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (171, 55, 'W0000047', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 2, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (172, 56, 'W0000016', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 2, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (173, 57, 'W0000020', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 2, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (174, 58, 'W0000110', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 2, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (175, 59, 'W0000055', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 2, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (176, 60, 'W0000034', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 2, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (177, 61, 'W0000135', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 2, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (178, 62, 'W0000166', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 2, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (179, 63, 'W0000111', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 2, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (180, 64, 'W0000107', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 2, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (181, 65, 'W0000140', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 2, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (182, 66, 'W0000126', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 2, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (183, 67, 'W0000090', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 2, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (184, 68, 'W0000025', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 2, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (185, 69, 'W0000109', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 2, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (186, 70, 'W0000087', 'sample', '', '', '', true, '9204cd44-3c35-499a-8626-abe13629dba7', 2, '{"defect": "", "conforming": null, "errors_percent": {"Q1": "-1.20", "Q2": ["0.4", "0.5"], "Q3": "0"}}');
INSERT INTO public.lots_drawnitem VALUES (187, 71, 'W0000043', 'spare', '', '', '', NULL, '9204cd44-3c35-499a-8626-abe13629dba7', 2, NULL);
INSERT INTO public.lots_drawnitem VALUES (188, 72, 'W0000143', 'spare', '', '', '', NULL, '9204cd44-3c35-499a-8626-abe13629dba7', 2, NULL);
INSERT INTO public.lots_drawnitem VALUES (189, 73, 'W0000181', 'spare', '', '', '', NULL, '9204cd44-3c35-499a-8626-abe13629dba7', 2, NULL);
INSERT INTO public.lots_drawnitem VALUES (190, 74, 'W0000148', 'spare', '', '', '', NULL, '9204cd44-3c35-499a-8626-abe13629dba7', 2, NULL);
INSERT INTO public.lots_drawnitem VALUES (191, 75, 'W0000001', 'spare', '', '', '', NULL, '9204cd44-3c35-499a-8626-abe13629dba7', 2, NULL);
INSERT INTO public.lots_drawnitem VALUES (192, 76, 'W0000013', 'spare', '', '', '', NULL, '9204cd44-3c35-499a-8626-abe13629dba7', 2, NULL);



INSERT INTO public.lots_item VALUES ('00000001', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000002', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000003', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000004', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000005', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000006', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000007', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000008', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000009', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000010', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000011', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000012', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000013', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000014', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000015', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000016', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000017', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000018', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000019', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000020', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000021', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000022', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000023', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000024', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000025', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000026', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000027', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000028', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000029', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000030', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000031', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000032', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000033', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000034', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000035', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000036', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000037', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000038', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000039', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000040', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000041', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000042', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000043', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000044', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000045', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000046', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000047', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000048', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000049', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000050', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000051', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000052', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000053', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000054', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000055', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000056', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000057', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000058', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000059', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000060', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000061', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000062', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000063', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000064', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000065', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000066', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000067', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000068', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000069', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000070', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000071', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000072', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000073', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000074', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000075', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000076', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000077', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000078', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000079', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000080', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000081', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000082', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000083', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000084', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000085', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000086', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000087', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000088', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000089', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000090', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000091', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000092', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000093', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000094', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000095', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000096', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000097', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000098', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000099', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000100', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7');
INSERT INTO public.lots_item VALUES ('00000002', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000003', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000007', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000009', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000010', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000011', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000012', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000015', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000017', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000018', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000019', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000021', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000022', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000023', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000024', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000025', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000026', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000028', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000029', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000030', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000035', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000036', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000038', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000040', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000041', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000042', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000043', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000044', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000045', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000046', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000047', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000048', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000050', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000051', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000052', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000053', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000054', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000056', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000057', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000058', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000059', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000060', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000062', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000063', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000064', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000065', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000066', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000067', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000068', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000069', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000071', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000072', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000073', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000074', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000075', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000076', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000077', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000078', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000080', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000081', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000083', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000084', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000087', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000088', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000089', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000090', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000091', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000092', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000096', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000098', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000099', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000100', '9df09c71-6fc1-487a-b21c-f3c3645754a9');
INSERT INTO public.lots_item VALUES ('00000002', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000003', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000007', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000009', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000010', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000011', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000012', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000015', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000017', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000018', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000019', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000021', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000022', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000023', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000024', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000025', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000026', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000028', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000029', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000030', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000035', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000036', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000038', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000040', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000041', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000042', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000043', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000044', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000045', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000046', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000047', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000048', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000050', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000051', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000052', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000053', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000054', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000056', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000057', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000058', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000059', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000060', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000062', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000063', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000064', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000065', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000066', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000067', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000068', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000069', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000071', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000072', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000073', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000074', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000075', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000076', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000077', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000078', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000080', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000081', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000083', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000084', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000087', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000088', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000089', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000090', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000091', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000092', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000096', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000098', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000099', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('00000100', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e');
INSERT INTO public.lots_item VALUES ('W0000000', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000001', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000002', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000003', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000004', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000005', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000006', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000007', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000008', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000009', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000010', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000011', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000012', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000013', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000014', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000015', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000016', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000017', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000018', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000019', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000020', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000021', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000022', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000023', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000024', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000025', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000026', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000027', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000028', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000029', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000030', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000031', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000032', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000033', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000034', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000035', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000036', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000037', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000038', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000039', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000040', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000041', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000042', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000043', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000044', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000045', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000046', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000047', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000048', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000049', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000050', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000051', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000052', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000053', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000054', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000055', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000056', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000057', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000058', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000059', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000060', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000061', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000062', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000063', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000064', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000065', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000066', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000067', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000068', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000069', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000070', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000071', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000072', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000073', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000074', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000075', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000076', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000077', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000078', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000079', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000080', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000081', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000082', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000083', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000084', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000085', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000086', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000087', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000088', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000089', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000090', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000091', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000092', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000093', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000094', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000095', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000096', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000097', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000098', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000099', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000100', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000101', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000102', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000103', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000104', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000105', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000106', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000107', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000108', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000109', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000110', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000111', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000112', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000113', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000114', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000115', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000116', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000117', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000118', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000119', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000120', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000121', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000122', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000123', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000124', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000125', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000126', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000127', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000128', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000129', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000130', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000131', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000132', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000133', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000134', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000135', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000136', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000137', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000138', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000139', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000140', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000141', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000142', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000143', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000144', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000145', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000146', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000147', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000148', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000149', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000150', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000151', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000152', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000153', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000154', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000155', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000156', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000157', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000158', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000159', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000160', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000161', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000162', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000163', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000164', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000165', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000166', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000167', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000168', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000169', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000170', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000171', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000172', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000173', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000174', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000175', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000176', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000177', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000178', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000179', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000180', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000181', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000182', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000183', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000184', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000185', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000186', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000187', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000188', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000189', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000190', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000191', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000192', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000193', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000194', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000195', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000196', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000197', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000198', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000199', '9204cd44-3c35-499a-8626-abe13629dba7');
INSERT INTO public.lots_item VALUES ('W0000200', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000201', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000202', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000203', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000204', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000205', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000206', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000207', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000208', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000209', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000210', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000211', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000212', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000213', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000214', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000215', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000216', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000217', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000218', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000219', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000220', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000221', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000222', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000223', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000224', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000225', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000226', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000227', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000228', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000229', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000230', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000231', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000232', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000233', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000234', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000235', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000236', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000237', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000238', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000239', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000240', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000241', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000242', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000243', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000244', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000245', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000246', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000247', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000248', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000249', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000250', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000251', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000252', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000253', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000254', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000255', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000256', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000257', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000258', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000259', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000260', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000261', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000262', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000263', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000264', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000265', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000266', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000267', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000268', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000269', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000270', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000271', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000272', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000273', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000274', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000275', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000276', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000277', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000278', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000279', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000280', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000281', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000282', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000283', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000284', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000285', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000286', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000287', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000288', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000289', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000290', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000291', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000292', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000293', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000294', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000295', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000296', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000297', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000298', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000299', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000300', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000301', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000302', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000303', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000304', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000305', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000306', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000307', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000308', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000309', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000310', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000311', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000312', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000313', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000314', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000315', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000316', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000317', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000318', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000319', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000320', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000321', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000322', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000323', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000324', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000325', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000326', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000327', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000328', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000329', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000330', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000331', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000332', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000333', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000334', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000335', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000336', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000337', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000338', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000339', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000340', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000341', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000342', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000343', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000344', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000345', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000346', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000347', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000348', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000349', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000350', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000351', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000352', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000353', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000354', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000355', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000356', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000357', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000358', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000359', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000360', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000361', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000362', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000363', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000364', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000365', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000366', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000367', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000368', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000369', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000370', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000371', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000372', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000373', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000374', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000375', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000376', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000377', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000378', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000379', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000380', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000381', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000382', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000383', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000384', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000385', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000386', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000387', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000388', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000389', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000390', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000391', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000392', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000393', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000394', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000395', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000396', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000397', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000398', '12e78fbb-d440-4662-97e3-ae99f78736d2');
INSERT INTO public.lots_item VALUES ('W0000399', '12e78fbb-d440-4662-97e3-ae99f78736d2');



INSERT INTO public.lots_lot VALUES ('b38e3206-20ad-4e76-af10-4f74d5bf2cc7', 10, 'accepted', '2026-12-20 10:32:30.317324+00', 'Łódź 1', '', 'Stadtwerke Süd', '', '', '', NULL, NULL, '439083f38956ba51ece90631552c6ea23c5c29570d3d5710e408e77e01ba7375', NULL, 100, '3191a14f44a40831a4f33237873ceec2cd91ca77ac9870d527f01bfebdd1a455', 25, 1, 0.036038902878387534, '2199-12-31', '', 1, 29, NULL, 11, '', 0, 1, 1, '[{"tested": 25, "replaced": 1, "nonconforming": 1}]', NULL, NULL, 'łódź 1

stadtwerke süd


');
INSERT INTO public.lots_lot VALUES ('9df09c71-6fc1-487a-b21c-f3c3645754a9', 20, 'cancelled', '2026-12-20 10:32:30.550549+00', 'next', '', 'Stadtwerke Süd', '', '', '', NULL, NULL, '439083f38956ba51ece90631552c6ea23c5c29570d3d5710e408e77e01ba7375', NULL, 72, '4ec710d6992ccf0a8159372706aef569892f1c033049737e8ef553ee6e9329dd', 0, 0, NULL, NULL, 'No access.', 1, 35, 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7', 21, '', 0, 1, 0, '[{"tested": 0, "replaced": 0, "nonconforming": 0}]', NULL, NULL, 'next

stadtwerke süd


');
INSERT INTO public.lots_lot VALUES ('6fabef66-aec2-4fec-a9fb-5b84b03ec68e', 26, 'incomplete', '2026-12-20 10:32:30.685451+00', 'again', '', 'Stadtwerke Süd', '', '', '', NULL, NULL, '439083f38956ba51ece90631552c6ea23c5c29570d3d5710e408e77e01ba7375', NULL, 72, '4ec710d6992ccf0a8159372706aef569892f1c033049737e8ef553ee6e9329dd', 0, 0, NULL, NULL, 'No access.', 1, 43, 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7', 29, '', 0, 1, 0, '[{"tested": 0, "replaced": 0, "nonconforming": 0}]', NULL, NULL, 'again

stadtwerke süd


');
INSERT INTO public.lots_lot VALUES ('04753316-c204-4e77-b92a-b1c1effc50ca', 34, 'rejected', '2026-12-20 10:32:30.811705+00', 'counted', '', '', '', '', '', NULL, NULL, '439083f38956ba51ece90631552c6ea23c5c29570d3d5710e408e77e01ba7375', 60, NULL, '', 10, 2, 0.6298673557972503, NULL, '', 1, 47, NULL, 34, '', 0, 0, 1, '[{"tested": 10, "replaced": 0, "nonconforming": 2}]', NULL, NULL, 'counted




');
INSERT INTO public.lots_lot VALUES ('9204cd44-3c35-499a-8626-abe13629dba7', 42, 'accepted', '2026-12-20 10:32:32.718023+00', 'W0', '', '', 'water meter', '', '', NULL, NULL, '439083f38956ba51ece90631552c6ea23c5c29570d3d5710e408e77e01ba7375', NULL, 200, '417914208c89c44761fc1cb7e2122d8ab9a39e66d9d6655c801a2f8d97a23c60', 64, 1, 0.06007421298476401, '2031-12-31', '', 1, 73, NULL, 43, '', 0, 2, 2, '[{"tested": 32, "replaced": 0, "nonconforming": 1}, {"tested": 32, "replaced": 0, "nonconforming": 0}]', 5, '2026-12-20', 'w0


water meter

');
INSERT INTO public.lots_lot VALUES ('12e78fbb-d440-4662-97e3-ae99f78736d2', 45, 'drawn', '2026-12-20 10:32:32.73929+00', 'W1', '', '', 'water meter', '', '', NULL, NULL, '439083f38956ba51ece90631552c6ea23c5c29570d3d5710e408e77e01ba7375', NULL, 200, 'c86860cba0357280bceba953ee351bf22044805d6a06c44a24b8339e57a62f2d', 32, 1, NULL, NULL, '', 1, NULL, NULL, 46, '', 0, 1, 1, '[{"tested": 32, "replaced": 0, "nonconforming": 1}]', 5, '2026-12-20', 'w1


water meter

');



INSERT INTO public.lots_lot_redraw_of VALUES (1, '6fabef66-aec2-4fec-a9fb-5b84b03ec68e', '9df09c71-6fc1-487a-b21c-f3c3645754a9');



INSERT INTO public.lots_overlap VALUES (1, '9df09c71-6fc1-487a-b21c-f3c3645754a9', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7', true);
INSERT INTO public.lots_overlap VALUES (2, 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7', '9df09c71-6fc1-487a-b21c-f3c3645754a9', true);
INSERT INTO public.lots_overlap VALUES (3, '6fabef66-aec2-4fec-a9fb-5b84b03ec68e', '9df09c71-6fc1-487a-b21c-f3c3645754a9', true);
INSERT INTO public.lots_overlap VALUES (4, '9df09c71-6fc1-487a-b21c-f3c3645754a9', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e', true);
INSERT INTO public.lots_overlap VALUES (5, '6fabef66-aec2-4fec-a9fb-5b84b03ec68e', 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7', true);
INSERT INTO public.lots_overlap VALUES (6, 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7', '6fabef66-aec2-4fec-a9fb-5b84b03ec68e', true);



INSERT INTO public.lots_stagedraw VALUES (1, 'b38e3206-20ad-4e76-af10-4f74d5bf2cc7', 1, '7859114677566610f292821769b8dce5f1c95c8631cb4597f3af01fba8a3be48', '4 1 6', 23);
INSERT INTO public.lots_stagedraw VALUES (2, '9df09c71-6fc1-487a-b21c-f3c3645754a9', 1, 'ec581cf28b53fd89489c7338cee6e96814da0d0e5b27b870ba6dcc3413162cf1', '', 34);
INSERT INTO public.lots_stagedraw VALUES (3, '6fabef66-aec2-4fec-a9fb-5b84b03ec68e', 1, 'a66a0340d6916f509739893f026d3bb5a1bef778219568f0cd0f43900730cc86', '', 42);
INSERT INTO public.lots_stagedraw VALUES (4, '9204cd44-3c35-499a-8626-abe13629dba7', 1, '86230636db3790a51f786f375ec61cc994333fa520db705e3c7b6437ad63de4e', '2 5', 67);
INSERT INTO public.lots_stagedraw VALUES (5, '12e78fbb-d440-4662-97e3-ae99f78736d2', 1, '6eb61f38a65b9152ebe9b0360b56984144702a4539a7233310943eba59ddea7a', '2 5', 68);
INSERT INTO public.lots_stagedraw VALUES (6, '9204cd44-3c35-499a-8626-abe13629dba7', 2, '361df189b5198cfcb8d1aecd0fa8eaba37040eed3d838defab2bf55750f6c4fa', '', 71);



INSERT INTO public.schemes_scheme VALUES ('49bbbf7e-f29a-41e3-8b24-b35eb615e29a', 38, 'austria-cold-water-double', 1, 'approved', '{"table": "austria-water-double", "source": "Austria, BGBl. II 94/2018, cold water meters, double sampling. An example to check against the rule in force, and no legal advice.", "spares": [{"last": 1200, "spares": 6}, {"last": 3200, "spares": 10}, {"last": 10000, "spares": 16}, {"last": 35000, "spares": 25}], "extensions": [{"years": 5, "limit_factor": "1"}, {"years": 3, "limit_factor": "1.5"}], "instrument": "water meter", "test_points": [{"name": "Q1", "limit_percent": "5"}, {"name": "Q2", "limit_percent": "2"}, {"name": "Q3", "limit_percent": "2"}], "same_sign_rule": false, "uncapped_reasons": ["inaccessible"], "max_replacements_percent": "6"}', 'da2a37599193597c94719c58c648f44abc7bdcef2e0dada28b636df7e58fa54d', '2026-12-20 10:32:32.028566+00', '2026-12-20 10:32:32.643197+00', NULL, 1, 'f6ee19a9-ba4e-4339-b08c-708f8ce6262e', 'd929257a-4e97-4a4d-a9fc-603945492417');



INSERT INTO public.tables_planrow VALUES (2, 60, 100, '(26, 1)', 0, 0.06066012488849214, 61, 8, 289, '6e3b08cc-9acb-4429-9b9c-33e12f64fd53', 1, '[0.06066012488849214]', 0.011488455914497401, 100);
INSERT INTO public.tables_planrow VALUES (4, 60, 100, '(25, 1)', 0, 0.06736330808807048, 60, 7, 248, '31373e72-f16e-42fd-a75f-bcf5f9a6984b', 1, '[0.06736330808807048]', 0.014877907193619304, 100);
INSERT INTO public.tables_planrow VALUES (9, 65, 1200, '(32, 0/2) (64, 1/2)', 40, 0.2891319207108683, 76, 5, 4811, 'a2dd8f92-65e9-4190-8916-4219b5a2ebb2', 2, '[0.14194373401534546, 0.2891319207108683]', 0.0790863350423044, 1200);
INSERT INTO public.tables_planrow VALUES (10, 1201, 3200, '(50, 1/4) (100, 4/5)', 0, 0.09593563549359489, 1225, 3, 6000, 'a2dd8f92-65e9-4190-8916-4219b5a2ebb2', 2, '[0.08193244433701488, 0.09593563549359489]', 0.12830514389106135, 3200);
INSERT INTO public.tables_planrow VALUES (11, 3201, 10000, '(80, 2/5) (160, 6/7)', 0, 0.03975164362790101, 3205, 16, 105830, 'a2dd8f92-65e9-4190-8916-4219b5a2ebb2', 1, '[0.03975164362790101, 0.02615070430573305]', 0.05152689676345945, 10000);
INSERT INTO public.tables_planrow VALUES (12, 10001, 35000, '(125, 5/9) (250, 12/13)', 0, 0.05784900918514656, 10025, 12, 299277, 'a2dd8f92-65e9-4190-8916-4219b5a2ebb2', 1, '[0.05784900918514656, 0.03382081278878396]', 0.0743435007790614, 35000);



INSERT INTO public.tables_plantable VALUES ('6e3b08cc-9acb-4429-9b9c-33e12f64fd53', 2, 'water', 1, 'superseded', 20.0000, 10.0000, 1.0000, 1.0000, 60, 100, NULL, '2026-12-20 10:32:30.044468+00', 1, 1, '2026-12-20 10:32:30.087164+00', '', 'dc7dfae1b83691d2c452e95a0a458143f733a885ae2008bd622ef884777e6d35', '1.0.0', 0, '{"gaps": [], "lot_sizes": 41, "max_excess": 8, "max_stages": 1, "violations": 0, "worst_risk": 0.06066012488849214, "worst_stage": 1, "total_excess": 289, "worst_lot_size": 61, "violation_ranges": [], "acceptance_numbers": [1], "worst_whole_lot_risk": 0.011488455914497401, "worst_whole_lot_size": 100}', 'Reviewed.', '2026-12-20 10:32:30.171945+00', '2026-12-20 10:32:30.281729+00', '', 'b3363095-0dab-4906-99cb-57d1c3e08ca9', '74ae72fb-13d8-4a5e-9970-364792b1ea31', NULL, '');
INSERT INTO public.tables_plantable VALUES ('31373e72-f16e-42fd-a75f-bcf5f9a6984b', 6, 'water', 2, 'withdrawn', 20.0000, 10.0000, 1.0000, 1.0000, 60, 100, NULL, '2026-12-20 10:32:30.189523+00', 1, 1, '2026-12-20 10:32:30.215294+00', '', '8f8cca3afe9e275de5f8a1031531d22be63e1cbbd5304b6b97e5fac4c0aa127c', '1.0.0', 0, '{"gaps": [], "lot_sizes": 41, "max_excess": 7, "max_stages": 1, "violations": 0, "worst_risk": 0.06736330808807048, "worst_stage": 1, "total_excess": 248, "worst_lot_size": 60, "violation_ranges": [], "acceptance_numbers": [1], "worst_whole_lot_risk": 0.014877907193619304, "worst_whole_lot_size": 100}', 'Reviewed.', '2026-12-20 10:32:30.281729+00', '2026-12-20 10:32:30.871735+00', 'Repealed.', 'b3363095-0dab-4906-99cb-57d1c3e08ca9', '74ae72fb-13d8-4a5e-9970-364792b1ea31', NULL, '');
INSERT INTO public.tables_plantable VALUES ('a2dd8f92-65e9-4190-8916-4219b5a2ebb2', 12, 'austria-water-double', 1, 'approved', 8.0000, 10.0000, 1.0000, 1.0000, 65, 35000, NULL, '2026-12-20 10:32:32.023302+00', 1, 1, '2026-12-20 10:32:32.104248+00', '', '48f65fe48f55979443a9af72dcf93120cf158da4193a5e2c6288bb1c2e21bf4e', '1.0.0', 40, '{"gaps": [], "lot_sizes": 34936, "max_excess": 16, "max_stages": 2, "violations": 40, "worst_risk": 0.2891319207108683, "worst_stage": 2, "total_excess": 415918, "worst_lot_size": 76, "violation_ranges": [[65, 89], [91, 94], [96, 101], [106, 107], [112, 114]], "acceptance_numbers": [1, 4, 6, 12], "worst_whole_lot_risk": 0.12830514389106135, "worst_whole_lot_size": 3200}', 'The law.', '2026-12-20 10:32:32.627011+00', NULL, '', 'b3363095-0dab-4906-99cb-57d1c3e08ca9', '74ae72fb-13d8-4a5e-9970-364792b1ea31', NULL, 'Austria, BGBl. II 94/2018');



INSERT INTO public.tables_review VALUES ('6e3b08cc-9acb-4429-9b9c-33e12f64fd53', '{"risks": [{"x": [60, 61, 62, 63, 64, 65, 66, 67, 68, 69, 70, 71, 72, 73, 74, 75, 76, 77, 78, 79, 80, 81, 82, 83, 84, 85, 86, 87, 88, 89, 90, 91, 92, 93, 94, 95, 96, 97, 98, 99, 100], "y": [0.055489097848817504, 0.06066012488849226, 0.03849858043274331, 0.04236729832264776, 0.046404652633394196, 0.05060381684320281, 0.05495770771932433, 0.03638964368880607, 0.03973303686074831, 0.04321409916329994, 0.04682824030639177, 0.05057066115055014, 0.03467818907261736, 0.03761522007021925, 0.040666640696148795, 0.04382924668901505, 0.04709966879527447, 0.03326326757648463, 0.03587761692687036, 0.03858844821756795, 0.04139345423872043, 0.04429019826167335, 0.03207501262271524, 0.03442756689392199, 0.036862550816063606, 0.03937825909386256, 0.04197288446562504, 0.03106366415253281, 0.03319998016890079, 0.035407506719147705, 0.03768495492483231, 0.04003095508319637, 0.030192889902959954, 0.03214786471798084, 0.03416495666650044, 0.03624317261346003, 0.03838145481661856, 0.029435580293200224, 0.031236486452796756, 0.03309204079930518, 0.03500146507398041]}], "margins": [{"last": 100, "first": 60, "least_b": "0.001", "greatest_a": "1.5542"}], "breaches": [], "acceptance": [{"x": [0.0, 0.01, 0.02, 0.03, 0.04, 0.05, 0.06, 0.07, 0.08, 0.09, 0.1, 0.11, 0.12, 0.13, 0.14, 0.15, 0.16, 0.17, 0.18, 0.19, 0.2, 0.21, 0.22, 0.23, 0.24, 0.25, 0.26, 0.27], "y": [1.0, 1.0, 0.9343434343434345, 0.8351886209029067, 0.7232561253179809, 0.6113236297330553, 0.5067551141208221, 0.41331090868010334, 0.33242640827173914, 0.26410161289572925, 0.20750841013235888, 0.16139543010294577, 0.12434960906808011, 0.09495788328835204, 0.07190058116804829, 0.053999205282159304, 0.04023470197494222, 0.029747461359919722, 0.021826751768904952, 0.015894742577355854, 0.011488455914497401, 0.00824171837344378, 0.005868312132990039, 0.004146940573979625, 0.002908244038894797, 0.0020238657346694825, 0.0013974311025098797, 0.0009572337934247563], "plan": "(26, 1)", "lot_size": 100}], "sensitivity": [], "sample_sizes": [{"x": [60, 61, 62, 63, 64, 65, 66, 67, 68, 69, 70, 71, 72, 73, 74, 75, 76, 77, 78, 79, 80, 81, 82, 83, 84, 85, 86, 87, 88, 89, 90, 91, 92, 93, 94, 95, 96, 97, 98, 99, 100], "y": [26, 26, 26, 26, 26, 26, 26, 26, 26, 26, 26, 26, 26, 26, 26, 26, 26, 26, 26, 26, 26, 26, 26, 26, 26, 26, 26, 26, 26, 26, 26, 26, 26, 26, 26, 26, 26, 26, 26, 26, 26]}, {"x": [60, 61, 62, 63, 64, 65, 66, 67, 68, 69, 70, 71, 72, 73, 74, 75, 76, 77, 78, 79, 80, 81, 82, 83, 84, 85, 86, 87, 88, 89, 90, 91, 92, 93, 94, 95, 96, 97, 98, 99, 100], "y": [19, 19, 20, 20, 20, 19, 19, 20, 20, 18, 19, 19, 19, 20, 18, 19, 19, 19, 20, 18, 19, 19, 19, 19, 18, 19, 19, 19, 19, 18, 19, 19, 19, 19, 18, 18, 19, 19, 19, 18, 18]}], "mostly_tested": null, "least_prior_risk": {"risk": 0.801980198019802, "lot_size": 100}}');
INSERT INTO public.tables_review VALUES ('31373e72-f16e-42fd-a75f-bcf5f9a6984b', '{"risks": [{"x": [60, 61, 62, 63, 64, 65, 66, 67, 68, 69, 70, 71, 72, 73, 74, 75, 76, 77, 78, 79, 80, 81, 82, 83, 84, 85, 86, 87, 88, 89, 90, 91, 92, 93, 94, 95, 96, 97, 98, 99, 100], "y": [0.06736330808807062, 0.04342336808957641, 0.0476688746902946, 0.05208685499666696, 0.056669276257370796, 0.06140791642468953, 0.04125101422042325, 0.04493387068376959, 0.04875801320069699, 0.052717951798837724, 0.056808029224147405, 0.03948200679748833, 0.0427278295845633, 0.046091388475579115, 0.049568790898290846, 0.05315600602908821, 0.03801516294455388, 0.04091266012020585, 0.043909709640048394, 0.0470034662810254, 0.05019097312324413, 0.03678012116512874, 0.03939407035535846, 0.04209325701918263, 0.04487554755275658, 0.04773871862509721, 0.03572656412619686, 0.03810559472500505, 0.04055840200305717, 0.04308335067164024, 0.04567873324222098, 0.03481762139794289, 0.03699909851821785, 0.03924504009240165, 0.04155416892235675, 0.04392514941739993, 0.034025694773147486, 0.03603890287838751, 0.03810890995838353, 0.040234701974942146, 0.042415217350342864]}], "margins": [{"last": 100, "first": 60, "least_b": "0.001", "greatest_a": "1.4342"}], "breaches": [], "acceptance": [{"x": [0.0, 0.01, 0.02, 0.03, 0.04, 0.05, 0.06, 0.07, 0.08, 0.09, 0.1, 0.11, 0.12, 0.13, 0.14, 0.15, 0.16, 0.17, 0.18, 0.19, 0.2, 0.21, 0.22, 0.23, 0.24, 0.25, 0.26, 0.27, 0.28], "y": [1.0, 1.0, 0.9393939393939393, 0.8466295609152752, 0.7404765092541233, 0.6328491096532333, 0.5308863100313375, 0.43846896399106594, 0.3573139468589278, 0.2877525036028095, 0.22927502657980897, 0.18090476780769738, 0.1414476803149411, 0.10965374617821608, 0.08431605154051956, 0.06432692213940287, 0.04870516554861425, 0.03660450330051132, 0.027310319947299745, 0.020229672371180164, 0.014877907193619304, 0.010864083310448601, 0.007876578951835505, 0.0056696923377196114, 0.0040516562251269456, 0.0028742294887322845, 0.0020238657346694825, 0.0014143617682439232, 0.0009808368184681046], "plan": "(25, 1)", "lot_size": 100}], "sensitivity": [], "sample_sizes": [{"x": [60, 61, 62, 63, 64, 65, 66, 67, 68, 69, 70, 71, 72, 73, 74, 75, 76, 77, 78, 79, 80, 81, 82, 83, 84, 85, 86, 87, 88, 89, 90, 91, 92, 93, 94, 95, 96, 97, 98, 99, 100], "y": [25, 25, 25, 25, 25, 25, 25, 25, 25, 25, 25, 25, 25, 25, 25, 25, 25, 25, 25, 25, 25, 25, 25, 25, 25, 25, 25, 25, 25, 25, 25, 25, 25, 25, 25, 25, 25, 25, 25, 25, 25]}, {"x": [60, 61, 62, 63, 64, 65, 66, 67, 68, 69, 70, 71, 72, 73, 74, 75, 76, 77, 78, 79, 80, 81, 82, 83, 84, 85, 86, 87, 88, 89, 90, 91, 92, 93, 94, 95, 96, 97, 98, 99, 100], "y": [19, 19, 20, 20, 20, 19, 19, 20, 20, 18, 19, 19, 19, 20, 18, 19, 19, 19, 20, 18, 19, 19, 19, 19, 18, 19, 19, 19, 19, 18, 19, 19, 19, 19, 18, 18, 19, 19, 19, 18, 18]}], "mostly_tested": null, "least_prior_risk": {"risk": 0.801980198019802, "lot_size": 100}}');
INSERT INTO public.tables_review VALUES ('a2dd8f92-65e9-4190-8916-4219b5a2ebb2', '{"risks": [{"x": [65, 66, 67, 68, 69, 70, 71, 72, 73, 74, 75, 76, 77, 78, 79, 80, 81, 82, 83, 84, 85, 86, 87, 88, 89, 90, 91, 92, 93, 94, 95, 96, 97, 98, 99, 100, 101, 102, 103, 104, 105, 106, 107, 108, 109, 110, 111, 112, 113, 114, 115, 116, 117, 118, 119, 120, 121, 122, 123, 124, 125, 126, 127, 128, 129, 130, 131, 132, 133, 134, 135, 136, 137, 138, 139, 140, 141, 142, 143, 144, 145, 146, 147, 148, 149, 150, 151, 152, 153, 154, 155, 156, 157, 158, 159, 160, 161, 162, 163, 164, 165, 166, 167, 168, 169, 170, 171, 172, 173, 174, 175, 176, 177, 178, 179, 180, 181, 182, 183, 184, 185, 186, 187, 188, 189, 190, 191, 192, 193, 194, 195, 196, 197, 198, 199, 200, 201, 202, 203, 204, 205, 206, 207, 208, 209, 210, 211, 212, 213, 214, 215, 216, 217, 219, 220, 221, 222, 223, 224, 226, 227, 228, 229, 231, 232, 233, 234, 235, 236, 238, 239, 240, 241, 243, 244, 245, 246, 247, 248, 249, 251, 252, 253, 254, 256, 257, 258, 259, 260, 262, 263, 264, 265, 267, 268, 269, 270, 271, 273, 274, 276, 277, 279, 280, 281, 282, 283, 284, 285, 287, 288, 290, 291, 294, 295, 297, 298, 300, 301, 303, 304, 306, 307, 308, 309, 310, 313, 314, 316, 317, 319, 320, 323, 324, 326, 327, 329, 330, 332, 333, 334, 336, 337, 340, 341, 344, 345, 347, 348, 351, 352, 355, 356, 357, 358, 359, 362, 363, 366, 367, 369, 370, 371, 374, 375, 378, 379, 382, 383, 386, 387, 390, 391, 394, 395, 398, 399, 402, 403, 406, 407, 408, 411, 412, 415, 416, 419, 420, 424, 425, 428, 429, 432, 433, 434, 437, 438, 442, 443, 444, 445, 447, 448, 451, 452, 456, 457, 458, 461, 462, 466, 467, 469, 470, 471, 472, 476, 477, 481, 482, 483, 486, 487, 491, 492, 494, 495, 496, 497, 501, 502, 507, 508, 512, 513, 517, 518, 519, 520, 523, 524, 528, 529, 532, 533, 534, 535, 540, 541, 544, 545, 546, 551, 552, 557, 558, 563, 564, 569, 570, 575, 576, 581, 582, 583, 587, 588, 593, 594, 595, 599, 600, 606, 607, 608, 612, 613, 618, 619, 620, 625, 626, 631, 632, 633, 638, 639, 644, 645, 646, 652, 653, 657, 658, 659, 660, 665, 666, 669, 670, 672, 673, 680, 681, 682, 683, 687, 688, 694, 695, 701, 702, 707, 708, 709, 710, 716, 717, 719, 720, 724, 725, 731, 732, 733, 739, 740, 744, 745, 747, 748, 755, 756, 757, 758, 763, 764, 769, 770, 771, 772, 779, 780, 782, 783, 787, 788, 794, 795, 796, 804, 805, 807, 808, 812, 813, 819, 820, 821, 822, 829, 830, 832, 833, 838, 839, 844, 845, 847, 848, 856, 857, 858, 865, 866, 869, 870, 874, 875, 882, 883, 884, 893, 894, 895, 902, 903, 907, 908, 912, 913, 919, 920, 921, 922, 931, 932, 933, 941, 942, 944, 945, 951, 952, 957, 958, 961, 962, 969, 970, 971, 972, 981, 982, 983, 991, 992, 994, 995, 1002, 1003, 1007, 1008, 1012, 1013, 1019, 1020, 1023, 1024, 1032, 1033, 1034, 1035, 1044, 1045, 1046, 1056, 1057, 1058, 1067, 1068, 1069, 1070, 1078, 1079, 1082, 1083, 1089, 1090, 1094, 1095, 1101, 1102, 1107, 1108, 1112, 1113, 1119, 1120, 1124, 1125, 1132, 1133, 1136, 1137, 1144, 1145, 1148, 1149, 1157, 1158, 1160, 1161, 1169, 1170, 1172, 1173, 1182, 1183, 1185, 1186, 1194, 1195, 1197, 1198, 1210, 1211, 1212, 1213, 1223, 1224, 1225, 1226, 1235, 1236, 1237, 1238, 1248, 1249, 1250, 1251, 1262, 1263, 1275, 1276, 1287, 1288, 1289, 1300, 1301, 1302, 1303, 1312, 1313, 1316, 1317, 1325, 1326, 1330, 1331, 1337, 1338, 1344, 1345, 1350, 1351, 1358, 1359, 1362, 1363, 1372, 1373, 1375, 1376, 1386, 1387, 1388, 1400, 1401, 1402, 1412, 1413, 1416, 1417, 1425, 1426, 1431, 1432, 1437, 1438, 1446, 1447, 1450, 1451, 1461, 1462, 1463, 1475, 1477, 1478, 1487, 1488, 1492, 1493, 1500, 1501, 1508, 1509, 1512, 1513, 1524, 1525, 1538, 1540, 1541, 1550, 1551, 1556, 1557, 1562, 1563, 1572, 1573, 1575, 1588, 1589, 1590, 1600, 1601, 1606, 1607, 1612, 1613, 1623, 1624, 1625, 1638, 1640, 1641, 1650, 1651, 1657, 1658, 1662, 1663, 1674, 1675, 1688, 1692, 1693, 1700, 1701, 1710, 1711, 1713, 1725, 1728, 1729, 1737, 1738, 1746, 1747, 1750, 1763, 1765, 1766, 1775, 1776, 1783, 1784, 1788, 1800, 1802, 1803, 1812, 1813, 1821, 1822, 1825, 1838, 1840, 1841, 1850, 1851, 1860, 1861, 1863, 1875, 1879, 1880, 1887, 1888, 1899, 1900, 1913, 1919, 1920, 1925, 1938, 1939, 1940, 1950, 1951, 1960, 1961, 1963, 1975, 1980, 1981, 1988, 2000, 2001, 2002, 2012, 2013, 2022, 2023, 2025, 2038, 2044, 2045, 2050, 2063, 2065, 2066, 2075, 2076, 2087, 2088, 2100, 2109, 2110, 2113, 2125, 2131, 2132, 2138, 2150, 2154, 2155, 2163, 2175, 2176, 2177, 2187, 2188, 2199, 2200, 2213, 2222, 2223, 2225, 2238, 2246, 2247, 2250, 2263, 2269, 2270, 2275, 2288, 2293, 2294, 2300, 2313, 2318, 2319, 2325, 2338, 2342, 2343, 2350, 2363, 2367, 2368, 2375, 2388, 2392, 2393, 2400, 2413, 2417, 2418, 2425, 2438, 2442, 2443, 2450, 2463, 2468, 2469, 2475, 2488, 2494, 2495, 2500, 2513, 2520, 2521, 2525, 2538, 2547, 2548, 2550, 2563, 2574, 2575, 2588, 2601, 2602, 2613, 2625, 2628, 2629, 2638, 2650, 2656, 2657, 2663, 2675, 2684, 2685, 2688, 2700, 2712, 2713, 2725, 2738, 2741, 2742, 2750, 2763, 2770, 2771, 2775, 2788, 2799, 2800, 2813, 2828, 2829, 2838, 2850, 2858, 2859, 2875, 2888, 2889, 2900, 2913, 2919, 2920, 2925, 2938, 2949, 2950, 2963, 2981, 2982, 2988, 3000, 3012, 3013, 3025, 3038, 3044, 3045, 3050, 3063, 3076, 3077, 3088, 3100, 3108, 3109, 3125, 3138, 3141, 3142, 3150, 3163, 3174, 3175, 3206, 3207, 3208, 3218, 3230, 3241, 3242, 3255, 3268, 3275, 3276, 3280, 3293, 3310, 3311, 3330, 3343, 3345, 3346, 3355, 3368, 3380, 3381, 3393, 3405, 3416, 3417, 3430, 3443, 3452, 3453, 3455, 3468, 3488, 3489, 3505, 3518, 3525, 3526, 3530, 3543, 3562, 3563, 3580, 3593, 3599, 3600, 3605, 3618, 3637, 3638, 3655, 3668, 3676, 3677, 3680, 3693, 3714, 3715, 3730, 3743, 3754, 3755, 3793, 3794, 3805, 3818, 3833, 3834, 3855, 3868, 3874, 3875, 3880, 3893, 3914, 3915, 3930, 3943, 3956, 3957, 3980, 3993, 3997, 3998, 4005, 4018, 4039, 4040, 4055, 4068, 4082, 4083, 4105, 4118, 4125, 4126, 4130, 4168, 4169, 4180, 4193, 4212, 4213, 4230, 4243, 4257, 4258, 4280, 4293, 4302, 4303, 4305, 4343, 4347, 4348, 4355, 4393, 4394, 4405, 4418, 4439, 4440, 4455, 4468, 4486, 4487, 4505, 4518, 4533, 4534, 4555, 4568, 4581, 4582, 4605, 4618, 4629, 4630, 4668, 4678, 4679, 4680, 4718, 4727, 4728, 4730, 4768, 4777, 4778, 4780, 4818, 4827, 4828, 4830, 4868, 4878, 4879, 4880, 4918, 4930, 4931, 4955, 4968, 4982, 4983, 5005, 5018, 5034, 5035, 5055, 5068, 5087, 5088, 5105, 5118, 5141, 5142, 5155, 5193, 5195, 5196, 5205, 5243, 5250, 5251, 5255, 5293, 5305, 5306, 5330, 5343, 5361, 5362, 5380, 5393, 5417, 5418, 5430, 5468, 5474, 5475, 5480, 5518, 5532, 5533, 5555, 5568, 5590, 5591, 5605, 5643, 5649, 5650, 5655, 5693, 5709, 5710, 5730, 5768, 5769, 5770, 5780, 5818, 5830, 5831, 5855, 5868, 5891, 5892, 5905, 5943, 5953, 5954, 5955, 5993, 6016, 6017, 6030, 6068, 6079, 6080, 6143, 6144, 6155, 6193, 6208, 6209, 6230, 6268, 6274, 6275, 6280, 6318, 6340, 6341, 6355, 6393, 6407, 6408, 6430, 6468, 6474, 6475, 6480, 6518, 6542, 6543, 6555, 6593, 6611, 6612, 6630, 6668, 6681, 6682, 6705, 6743, 6751, 6752, 6755, 6818, 6822, 6823, 6830, 6893, 6894, 6895, 6905, 6943, 6967, 6968, 6980, 7018, 7040, 7041, 7055, 7093, 7115, 7116, 7130, 7168, 7189, 7190, 7205, 7243, 7265, 7266, 7280, 7318, 7342, 7343, 7355, 7418, 7419, 7420, 7430, 7493, 7497, 7498, 7505, 7568, 7576, 7577, 7580, 7643, 7656, 7657, 7680, 7718, 7737, 7738, 7755, 7818, 7819, 7830, 7893, 7901, 7902, 7905, 7968, 7984, 7985, 8005, 8068, 8069, 8080, 8143, 8153, 8154, 8155, 8218, 8239, 8240, 8255, 8318, 8326, 8327, 8330, 8393, 8414, 8415, 8430, 8493, 8502, 8503, 8505, 8568, 8592, 8593, 8605, 8668, 8682, 8683, 8705, 8768, 8774, 8775, 8780, 8843, 8866, 8867, 8880, 8943, 8960, 8961, 8980, 9043, 9054, 9055, 9143, 9150, 9151, 9155, 9243, 9246, 9247, 9255, 9343, 9344, 9355, 9418, 9442, 9443, 9455, 9518, 9541, 9542, 9555, 9618, 9642, 9643, 9655, 9743, 9744, 9755, 9843, 9846, 9847, 9855, 9943, 9950, 9951, 9993, 10025, 10055, 10056, 10075, 10138, 10161, 10162, 10175, 10263, 10268, 10269, 10275, 10363, 10376, 10377, 10400, 10463, 10485, 10486, 10500, 10588, 10596, 10597, 10600, 10688, 10707, 10708, 10725, 10813, 10820, 10821, 10825, 10913, 10934, 10935, 10950, 11038, 11049, 11050, 11163, 11166, 11167, 11175, 11263, 11283, 11284, 11300, 11388, 11402, 11403, 11425, 11513, 11522, 11523, 11525, 11638, 11644, 11645, 11650, 11763, 11767, 11768, 11775, 11888, 11891, 11892, 11900, 12013, 12016, 12017, 12025, 12138, 12142, 12143, 12150, 12263, 12270, 12271, 12275, 12388, 12400, 12401, 12425, 12513, 12530, 12531, 12550, 12638, 12662, 12663, 12675, 12788, 12796, 12797, 12800, 12913, 12931, 12932, 12950, 13063, 13067, 13068, 13075, 13188, 13205, 13206, 13225, 13338, 13344, 13345, 13350, 13463, 13484, 13485, 13500, 13613, 13626, 13627, 13650, 13763, 13770, 13771, 13775, 13913, 13915, 13916, 13925, 14038, 14062, 14063, 14075, 14188, 14210, 14211, 14225, 14338, 14360, 14361, 14375, 14488, 14511, 14512, 14525, 14663, 14664, 14665, 14675, 14813, 14818, 14819, 14825, 14963, 14974, 14975, 15113, 15132, 15133, 15150, 15288, 15292, 15293, 15300, 15438, 15453, 15454, 15475, 15613, 15616, 15617, 15625, 15763, 15780, 15781, 15800, 15938, 15946, 15947, 15950, 16113, 16114, 16115, 16125, 16263, 16284, 16285, 16300, 16438, 16456, 16457, 16475, 16613, 16629, 16630, 16650, 16788, 16804, 16805, 16825, 16963, 16981, 16982, 17000, 17138, 17160, 17161, 17175, 17338, 17341, 17342, 17350, 17513, 17524, 17525, 17688, 17708, 17709, 17725, 17888, 17895, 17896, 17900, 18063, 18084, 18085, 18100, 18263, 18274, 18275, 18463, 18467, 18468, 18475, 18638, 18661, 18662, 18675, 18838, 18858, 18859, 18875, 19038, 19057, 19058, 19075, 19238, 19257, 19258, 19275, 19438, 19460, 19461, 19475, 19663, 19665, 19666, 19675, 19863, 19873, 19874, 19875, 20063, 20082, 20083, 20100, 20288, 20294, 20295, 20300, 20488, 20507, 20508, 20525, 20713, 20723, 20724, 20725, 20938, 20942, 20943, 20950, 21138, 21162, 21163, 21175, 21363, 21385, 21386, 21400, 21588, 21611, 21612, 21625, 21838, 21839, 21850, 22063, 22069, 22070, 22075, 22288, 22301, 22302, 22325, 22513, 22536, 22537, 22550, 22763, 22773, 22774, 22775, 23013, 23014, 23025, 23238, 23256, 23257, 23275, 23488, 23501, 23502, 23525, 23738, 23749, 23750, 23988, 23999, 24000, 24238, 24252, 24253, 24275, 24488, 24507, 24508, 24525, 24763, 24765, 24766, 24775, 25013, 25026, 25027, 25050, 25288, 25290, 25291, 25300, 25538, 25557, 25558, 25575, 25813, 25826, 25827, 25850, 26088, 26098, 26099, 26100, 26363, 26373, 26374, 26375, 26638, 26651, 26652, 26675, 26913, 26932, 26933, 26950, 27213, 27215, 27216, 27225, 27488, 27502, 27503, 27525, 27788, 27792, 27793, 27800, 28063, 28085, 28086, 28100, 28363, 28381, 28382, 28400, 28663, 28680, 28681, 28700, 28963, 28982, 28983, 29000, 29263, 29287, 29288, 29300, 29588, 29596, 29597, 29600, 29888, 29908, 29909, 29925, 30213, 30223, 30224, 30225, 30538, 30541, 30542, 30550, 30863, 30864, 30875, 31188, 31189, 31200, 31513, 31517, 31518, 31525, 31838, 31849, 31850, 32163, 32184, 32185, 32200, 32513, 32524, 32525, 32863, 32866, 32867, 32875, 33213, 33214, 33225, 33538, 33562, 33563, 33575, 33913, 33916, 33917, 33925, 34263, 34273, 34274, 34275, 34613, 34635, 34636, 34650, 34988, 35000], "y": [0.11923076923076936, 0.12491389207807131, 0.13059701492537326, 0.13627514600908514, 0.14194373401534538, 0.1629778672032191, 0.18622848200312964, 0.20852359208523563, 0.2299148463532022, 0.2504504504504501, 0.27017543859649085, 0.2891319207108677, 0.1044534412955467, 0.1086089127394925, 0.11277646404228697, 0.11695337011792722, 0.12113706791076363, 0.1253251488338178, 0.12682087233953224, 0.1365799331780904, 0.14637482900136786, 0.15618661257606478, 0.1659983961507617, 0.17579514634919502, 0.1855635001702416, 0.09853068280034585, 0.10180313905277279, 0.10508711128028157, 0.10838106518629342, 0.11168353531662369, 0.09742441209406488, 0.10342757529929224, 0.10950424662539994, 0.11564625850340127, 0.12184585174275886, 0.128095666709528, 0.13438873299094603, 0.0916997386285093, 0.09438561854691829, 0.09708235050540166, 0.09978895503934555, 0.1025044873507516, 0.10522803653156866, 0.08482384370817227, 0.08911102519012709, 0.0934561415569732, 0.09785539143337303, 0.10230507518808235, 0.10680159771915704, 0.11134147046745002, 0.08904438910845827, 0.0913275785727777, 0.09361969837398497, 0.09592010793939189, 0.0982281855366835, 0.07305044115302993, 0.07630907575336582, 0.07961419800791728, 0.08296374394868582, 0.0863556768708139, 0.08978798994677684, 0.0932587085150941, 0.08501832981911045, 0.08699550028002, 0.0889805315742227, 0.09097297095807297, 0.09297237691319545, 0.09497831901070146, 0.07158813597075266, 0.07328161875715755, 0.07498410943072417, 0.07669523355680369, 0.0784146239830092, 0.08112424623998997, 0.08392977341896043, 0.08361883041050887, 0.08536775946909486, 0.08712322748559566, 0.08888491039431175, 0.09065249113666933, 0.07016254450988796, 0.07167704213470892, 0.07319914148505988, 0.07472856510732591, 0.07626504027775691, 0.07780829900302424, 0.07935807801503522, 0.08091411876042806, 0.08247616738514675, 0.0840439747144727, 0.08561729622886888, 0.08719589203597172, 0.08877952683904661, 0.07035358730641435, 0.07172957610987492, 0.07311184696658694, 0.07450019183208553, 0.07589440586699026, 0.07729428743862224, 0.07869963811932446, 0.08011026268170421, 0.08152596909100554, 0.08294656849480905, 0.08437187521024647, 0.08580170670890751, 0.06924348260718856, 0.07049876639735733, 0.0717594921692754, 0.0730254976445954, 0.07429662279040901, 0.0755727098230687, 0.07685360320990037, 0.07813914966893223, 0.07942919816676001, 0.08072359991466277, 0.08202220836307869, 0.08332487919454493, 0.08463147031520066, 0.06945300009562667, 0.0706116754617952, 0.07177497841007131, 0.07294278156317635, 0.07411495916621061, 0.07529138708948378, 0.0764719428300316, 0.07765650551189054, 0.07884495588519966, 0.08003717632419548, 0.08123305082416343, 0.08243246499740611, 0.06855352956416942, 0.06962533094009653, 0.07070121905616865, 0.07178109088914768, 0.07286484461433676, 0.07395237960858059, 0.07504359645237375, 0.07613839693112191, 0.07723668403559857, 0.0783383619616389, 0.07944333610911027, 0.08055151308019749, 0.08166280067703968, 0.06876867425434925, 0.069769276657521, 0.07077342843100609, 0.071781045983737, 0.07279204663139525, 0.07380634859858759, 0.07482387102043137, 0.07584453394357712, 0.0768682583266947, 0.07789496604044843, 0.07995702349896736, 0.06801773944708539, 0.06895283725545025, 0.06989111616042622, 0.07083250670462787, 0.07177694012735625, 0.07367466406076927, 0.0746278205496472, 0.0755837518754651, 0.07654239278322982, 0.07846754583891878, 0.07943393099013517, 0.06823170995306486, 0.06911216974107336, 0.06999543762937165, 0.0708814558272118, 0.07266151471820946, 0.07355544256375585, 0.07445189502575465, 0.07535081705376447, 0.07715585235784683, 0.07806185828506298, 0.06759014558828627, 0.06841945539741297, 0.06925131139270654, 0.07008566454201626, 0.07092246624529179, 0.072603223081867, 0.07344708318656368, 0.07429320178965934, 0.07514153246753434, 0.07684464653871502, 0.07769933927069264, 0.0677994234562801, 0.06858548555885198, 0.06937382447332154, 0.07095716665015094, 0.07175208773880239, 0.07254912129380689, 0.07334822710245029, 0.07495249638432049, 0.07575758118779073, 0.0765645809058462, 0.06724121865531883, 0.06798623618675367, 0.06948248725016058, 0.07023364927448664, 0.07174186965964856, 0.07249885821241223, 0.07401841965400004, 0.07478092444534111, 0.07554520036181304, 0.07631121406958377, 0.06744406595586457, 0.06815400349224209, 0.06886582415205827, 0.07029499128014806, 0.07101227654786715, 0.0724520992370487, 0.07317457685836899, 0.07535192095210333, 0.06695120003514589, 0.06830548658583752, 0.068985208380636, 0.07034967465323835, 0.07103436596618914, 0.07240853348313175, 0.07309795768390229, 0.07448135842004039, 0.07517528411960599, 0.06714685571848304, 0.06779410569931017, 0.06844293901657612, 0.07039870338039293, 0.07105363524122174, 0.07236787635255734, 0.07302714009723532, 0.0743498414194862, 0.06670639977823063, 0.06856821794445403, 0.06919170851405228, 0.07044289239843722, 0.07107054484623178, 0.07232986960794478, 0.07296150187391047, 0.07422860708392086, 0.06689464291095865, 0.06748937409692277, 0.06868286743252658, 0.06928159276675983, 0.07108546495636824, 0.07168926106654247, 0.07350791671863179, 0.06649704604893572, 0.06764012633585488, 0.06821354031072063, 0.06994108119090107, 0.07051930716131784, 0.07226089817059869, 0.07284368021551413, 0.07342756203409852, 0.06667795326773295, 0.06722804638219174, 0.06888525323272181, 0.06943991597699554, 0.07111048337962761, 0.07166948465619494, 0.07279062067051718, 0.06631598325238496, 0.06684563066556135, 0.06844107375110542, 0.06897501120590127, 0.07058301069217346, 0.07112103001142414, 0.07274096838591715, 0.06648979141525241, 0.06802788195554985, 0.0685425764959921, 0.07009248853521964, 0.0706110299044853, 0.0721722049744852, 0.06615785455994479, 0.06764254976243587, 0.06813933109971192, 0.06963517458542648, 0.0701355870505086, 0.07164207211840569, 0.07214594858471161, 0.06632488182848795, 0.06776242115758141, 0.06824335913217645, 0.06969131247668693, 0.07017564487024167, 0.07163355343082135, 0.06601857180797789, 0.06787460925483416, 0.06834068280751844, 0.0697437170702361, 0.0702129707511929, 0.0716253382195101, 0.06617917194936304, 0.06662815876213976, 0.06797982942799326, 0.06843192952293903, 0.07024783323234134, 0.07070364553506084, 0.07116017673773897, 0.06589496186700942, 0.06676624198965135, 0.06720299920179462, 0.06851765081366859, 0.06895730358456233, 0.07072289910929441, 0.07116600821706101, 0.06604949782237036, 0.06732080315032285, 0.06774596392151033, 0.06945338912884742, 0.06988190763549175, 0.07074089305619413, 0.06578452475289392, 0.06619538406760161, 0.06660691420110962, 0.06825961801270487, 0.06867440878824217, 0.07033984718956977, 0.07075774528251348, 0.06593335355870576, 0.06713516688556945, 0.06753702212307475, 0.06915054479445741, 0.06955542261200728, 0.07036693556781762, 0.0656852644514104, 0.066074309149751, 0.06646395759681226, 0.06802848251573726, 0.0684210701246888, 0.0703924853442753, 0.06582872892706296, 0.06734922228446363, 0.0677307496938343, 0.06926232951983612, 0.0696465679153568, 0.07003133411087133, 0.06559556822668947, 0.06670549095281811, 0.06707654551690458, 0.06856604433655403, 0.06893971668090088, 0.07006377667095719, 0.0657339927193812, 0.06609459884644882, 0.06645572338705441, 0.06826897424383276, 0.0686331206553188, 0.06972847750220257, 0.06551411897184968, 0.06586581609055178, 0.06763167174770099, 0.06798628937934245, 0.06976639621936771, 0.06564780753378788, 0.06737095429034584, 0.06771697157010406, 0.0694537978256472, 0.06543983052574115, 0.06712227471349999, 0.06746009635261264, 0.06915568160481766, 0.06949607052165845, 0.06556906653670173, 0.06688481950372355, 0.06721482245065018, 0.0688710662862804, 0.06920353880366455, 0.06537179923903212, 0.06665784672600637, 0.06698038263783301, 0.06892397027201139, 0.06924926933078947, 0.06549684586951517, 0.06675607577710915, 0.06707186184724023, 0.06865652389780763, 0.06897458324238798, 0.06530926722467655, 0.0668502007313559, 0.06715951340102094, 0.06871156218372737, 0.0690230508233404, 0.06543036836723594, 0.06694047348378865, 0.06724357256987536, 0.06876432269369986, 0.06525159413504338, 0.06554664146292553, 0.06732425573331, 0.06762172468889509, 0.06881494393533036, 0.0653689755743806, 0.06565836947666301, 0.06594810179188632, 0.06740176223810945, 0.06769347872766932, 0.06857055775863706, 0.06519823524591721, 0.06576581369396636, 0.06605009106470197, 0.06804895054400786, 0.06833575111365355, 0.06862285784059359, 0.06531210592723163, 0.06642757305157307, 0.06670721457609174, 0.06839142094647814, 0.06514872426367099, 0.06679157242488978, 0.06706642089910315, 0.06844501153885496, 0.06525927757442307, 0.06552748460489628, 0.06579598348526934, 0.06741300688705501, 0.06768349945348735, 0.06822531635331833, 0.06510265971023997, 0.06615732748330365, 0.06642169242829188, 0.06801361725924071, 0.06827987852853959, 0.06521007472548536, 0.06676653886522621, 0.06702688339819944, 0.06807087203241152, 0.06505969404706356, 0.06556818683319092, 0.06582282728509788, 0.06761252593203784, 0.06786921004276797, 0.06812614292465524, 0.0651641367105398, 0.06641621774420918, 0.06666738533046908, 0.06792690204687936, 0.06501952491646819, 0.06526512126612634, 0.06551096431480401, 0.06723865889081733, 0.06748642663157124, 0.06798266435212219, 0.06512114914342318, 0.0660892425894147, 0.06633185484850324, 0.06779237598406239, 0.06498188803497437, 0.06521951872077182, 0.06712878657837194, 0.06736845443048557, 0.06784844963353075, 0.06508083673129772, 0.06601797598844217, 0.06625281370322451, 0.06766639427434448, 0.06494655138633795, 0.06517671686419339, 0.06540709960357859, 0.06702576778245303, 0.0672578482697628, 0.06772262978536081, 0.0650429573837818, 0.06617860618886133, 0.06640635793811545, 0.06754816806491319, 0.06491331044535985, 0.06535982492894137, 0.06558338786368065, 0.06737909305948361, 0.0676044411968063, 0.06500729735571828, 0.06655076957280368, 0.06677204203223604, 0.06743700269712594, 0.06488198422524862, 0.06574937298809615, 0.06596669747327112, 0.06749321013017952, 0.06497366721808007, 0.06518716598821025, 0.06711695677169356, 0.06733228405662264, 0.06485241198757292, 0.06632859680581114, 0.06654019494450589, 0.06738833987862823, 0.06494189849689586, 0.06577276920238227, 0.0659809243719546, 0.06723346722994007, 0.06482445048880216, 0.0650289217626831, 0.06523356527672143, 0.06708297747195326, 0.06728930006448548, 0.06491184085449832, 0.06653041052778297, 0.0667334684100614, 0.06714006702543264, 0.06479797166408034, 0.06599392292089738, 0.06619381074530262, 0.06719561767326933, 0.0648833597137095, 0.0654728396524788, 0.06566964821021429, 0.06705165001059878, 0.0647728606693529, 0.06496652228444659, 0.06516033870498801, 0.06691154190107564, 0.0671068695035999, 0.06485633424585723, 0.06639020073446548, 0.06658259791115335, 0.0669678277901753, 0.06474901421881407, 0.0660728011053611, 0.06626249182740596, 0.06702267577888087, 0.06483065565925444, 0.0655769021978275, 0.0657638186097783, 0.06688825130516728, 0.06472633916699831, 0.06527857064774328, 0.06546292604623498, 0.06694269471742259, 0.06480622573707932, 0.06498795116826388, 0.06516981281856327, 0.06681260597639171, 0.06470475129453615, 0.06488418390293191, 0.0666857491768113, 0.06686661789735332, 0.06478295558327149, 0.06638352877005614, 0.06656200556609404, 0.06674060755011169, 0.06468417426425391, 0.06608884822561158, 0.0662649936500966, 0.06679416628383933, 0.06476076454272614, 0.06580143165195775, 0.06597530403940106, 0.06667199853014066, 0.06466453872038277, 0.0656926719160078, 0.0658644464213274, 0.06672508681078115, 0.06473957926816999, 0.06541684497477308, 0.06558645488009603, 0.06660654510205415, 0.06464578150850572, 0.06531508033439687, 0.06548269253387115, 0.06665914942876112, 0.06471933291099295, 0.06521564008336517, 0.06538130087703278, 0.06654403447210838, 0.06462784499778065, 0.06511844559074295, 0.06528219969379066, 0.06659614454670164, 0.06469996441724421, 0.06502342172833515, 0.06518531234236036, 0.06648427255706917, 0.06461067649013212, 0.06493049667801135, 0.06509056555833904, 0.0665358808073119, 0.0646814179131892, 0.06499788927090695, 0.06515628010260188, 0.06642708197213183, 0.06459422770367, 0.06490721643088972, 0.06506386297198166, 0.09504560660858763, 0.09544491839640468, 0.09584497352451764, 0.09123356117462036, 0.09514462186451203, 0.09553976527080925, 0.09593563549359488, 0.09137038394313313, 0.09485116256616388, 0.09524151086123994, 0.09563257175896071, 0.09112504421432768, 0.0949499767798907, 0.095336341334403, 0.09572340297854505, 0.09125998246153155, 0.09542917817389232, 0.09102097223995598, 0.0955200835716887, 0.09115406451110675, 0.09523423185431447, 0.09092107775174446, 0.09128449165940584, 0.09532512759468915, 0.09105236251741931, 0.09141233284460573, 0.09177294712407982, 0.09504721748860438, 0.09082511428216873, 0.09189488570196462, 0.09225273653933007, 0.09513802963887769, 0.09095462977372594, 0.0923689584177387, 0.09272408157334017, 0.09486766082795794, 0.09073285436965077, 0.09283476590983357, 0.09318719670760492, 0.0949583241981699, 0.0908606384463946, 0.09329251618956941, 0.09364228950827075, 0.09469512467756942, 0.09064408776199524, 0.09374241062033041, 0.09408956088650597, 0.09478558180876773, 0.09077017780471526, 0.09418464416582711, 0.09452920534830912, 0.09055861981974261, 0.09461940562835677, 0.09068305264620717, 0.09101544116088044, 0.09436952950836276, 0.09047627009396988, 0.09146478785809117, 0.09179537694602642, 0.09445942839752762, 0.09059908189269857, 0.09223510108040858, 0.09256389457530259, 0.09421575138321943, 0.09039687105670902, 0.09299421128536386, 0.09332121383204572, 0.09430530973452061, 0.09051809733596393, 0.09374233327013248, 0.09406755025986811, 0.09032026696521914, 0.09415673372141285, 0.09075426561500204, 0.09106908488440409, 0.09392462825733915, 0.09024631284393876, 0.09149426599714654, 0.09180746985549881, 0.09401340674577353, 0.09036447170681616, 0.09253561211319629, 0.09284767768823508, 0.09378670833101804, 0.09017487357013912, 0.0935641456525644, 0.0938750555667983, 0.09010582305116466, 0.09070722798592151, 0.09100861354703225, 0.09374142557915587, 0.09022104759692151, 0.09171611352732882, 0.09201646422354082, 0.09352486015160398, 0.09003904348273704, 0.09271308048860016, 0.09301237980193869, 0.09361227925136562, 0.08997442467915867, 0.09026483813692542, 0.0905556784871661, 0.09348739471857913, 0.09008684177631959, 0.09153209464614091, 0.09182239841369609, 0.09328014243961087, 0.08991186346741546, 0.09278669274018034, 0.0930764255458545, 0.09336656451224759, 0.08985126313818081, 0.09041367155558665, 0.09069547587161784, 0.09324959441139244, 0.0899609934032922, 0.09164054934458092, 0.09192184647475593, 0.09305092785013348, 0.08979253294758423, 0.09285554359167314, 0.09313630240211422, 0.08973558766435258, 0.09082658311159904, 0.09110027019056566, 0.09302651773362851, 0.08984274556064639, 0.09228829515871381, 0.09256185944367737, 0.089680347157577, 0.09292008006054235, 0.09031882956088387, 0.09058565324853614, 0.0927330986428337, 0.08962673602091728, 0.0917478487013313, 0.09201457166740393, 0.09281683866231966, 0.08957468322954178, 0.09009492072515479, 0.09035555550911477, 0.092716651731952, 0.08967818418057323, 0.0914925675952429, 0.09175311338085464, 0.08952412182652437, 0.0926193857267826, 0.08988085057523415, 0.09013557603246938, 0.09244285236285633, 0.08947498863578977, 0.09150311487900356, 0.09175808355993649, 0.09252491477523911, 0.08942722399902268, 0.08992506229004076, 0.09017445524215122, 0.09243312013393909, 0.08952729297824852, 0.0917627820208266, 0.09201271519891857, 0.08938077153423883, 0.09234388969024816, 0.09021167213601056, 0.0904562534893078, 0.0921767484052677, 0.08933557791396626, 0.09201202598319207, 0.09225711750591364, 0.08929159266120325, 0.09072694218311633, 0.09096718181519642, 0.09217270339787077, 0.08924876796151343, 0.08948403052554868, 0.08971957676527252, 0.09209055255273708, 0.0893445802995099, 0.0914589767808421, 0.09169529801346404, 0.08920705848978866, 0.0920105751718788, 0.09022632174771415, 0.09045811682352733, 0.08916642125036128, 0.0919326861442578, 0.08926023123336432, 0.08948790940602544, 0.09177924196693521, 0.08912681542928114, 0.09117079307919082, 0.09139920451612948, 0.09185680474455582, 0.0890882022576912, 0.09043095255783101, 0.09065563602309985, 0.09178285435432643, 0.08905054488534143, 0.08949143027398933, 0.08971224708716145, 0.09171076220415164, 0.08914149632999765, 0.0915645500923677, 0.08901380826337364, 0.09164045913498022, 0.09084110258691863, 0.09105933543077412, 0.08897795903559465, 0.09157187937700391, 0.09013770375967531, 0.09035252713853714, 0.08894296543752919, 0.09150496034458581, 0.08966506496220843, 0.08987680412770886, 0.08890879720261062, 0.09143964244589863, 0.0889961868486003, 0.08920470154415618, 0.09130211299150577, 0.08887542547492784, 0.09116629122735087, 0.09137586890605577, 0.08884282272800026, 0.09069299650280793, 0.09089964573529181, 0.09131358560263356, 0.08881096268910003, 0.09043545588506938, 0.09063946340451771, 0.09125274091258245, 0.08877982026868485, 0.08998285547252774, 0.09018408174329355, 0.09119328556961907, 0.08874937149454351, 0.0897399385238286, 0.08993865624413395, 0.09113517253127075, 0.08871959345029062, 0.08969897165312764, 0.08989543838506059, 0.09107835685481887, 0.08869046421787939, 0.08946482975829032, 0.0896589034321318, 0.09102279558145458, 0.08866196282382956, 0.08942777869069674, 0.08961970461488865, 0.09096844762801881, 0.08863406918889319, 0.08939152204268484, 0.08958134721077993, 0.0909152736857543, 0.08860676408090497, 0.0893560345373074, 0.08954380441788783, 0.09086323612554488, 0.08858002907058399, 0.08932129195863514, 0.0895070505605606, 0.09081229890916293, 0.08855384649007417, 0.08947106103087224, 0.08965502409633994, 0.09076242750608458, 0.08852819939402708, 0.08961784438684552, 0.08980004596960484, 0.0907135888154701, 0.08850307152304746, 0.08976173022948068, 0.08994220343429779, 0.0906657510929386, 0.08847844726933508, 0.09008158034670218, 0.0902605195614337, 0.09061888388179717, 0.08845431164437162, 0.09039552830485557, 0.09057295794841157, 0.08843065024851096, 0.08850549605920147, 0.08867861890390501, 0.08840744924234387, 0.0904838187345955, 0.08882464084131582, 0.08899635722679375, 0.08838469531971742, 0.09044055257290083, 0.08930845440395736, 0.08947893467047262, 0.0883623756822986, 0.09039812182186166, 0.08978417005455294, 0.08995342865714186, 0.08834047801557991, 0.09035650251969823, 0.09025198211346531, 0.08831899046623268, 0.09031567161223338, 0.0882979016207204, 0.08879044264757475, 0.08895490302698404, 0.09027560691032846, 0.08827720048509126, 0.08941760485262666, 0.08958106816449307, 0.09023628704969228, 0.08825687646587449, 0.0900352183836874, 0.09019769145290979, 0.08823691935201114, 0.08862427701807403, 0.08878338764751456, 0.08821731929775403, 0.09012259446221503, 0.08939085180797927, 0.0895491588290437, 0.09008605553442796, 0.08817915271533919, 0.08833438069805014, 0.09005016574021305, 0.08816056818074663, 0.0890855231503885, 0.0892401136525915, 0.09001490793529619, 0.08814230466457237, 0.08982643802056064, 0.08998026557380709, 0.08812435392108005, 0.0889447696761254, 0.0890959309659435, 0.08810670798451536, 0.0899127638357013, 0.08982098895518902, 0.08808935915732345, 0.08987987413302058, 0.08807229999895659, 0.0889578853693309, 0.08910587905668889, 0.08984753917622512, 0.08805552331523749, 0.08811995493372667, 0.08826547042858267, 0.08803902214824666, 0.08978447829556006, 0.08911539715645019, 0.08926046157586913, 0.08975372590431828, 0.08800681965681394, 0.08843455350268188, 0.0885773437938327, 0.08972347528718896, 0.0879911055135574, 0.08955125816521047, 0.0896937142637373, 0.03901353671176245, 0.03907680783264136, 0.03914013372461539, 0.03897786540088186, 0.039737330203455566, 0.039635282621740237, 0.03969858653381616, 0.03972324296879945, 0.038961955566308284, 0.039397030814830244, 0.03945939487136752, 0.03970937660507922, 0.03895418474716809, 0.039226465165532375, 0.03928796683898296, 0.039682286035878096, 0.038938997320040594, 0.039060170591070344, 0.03912083266691156, 0.039669051994681986, 0.03893157537103392, 0.039656019141090376, 0.03895783455425282, 0.03892426450426581, 0.03964318292250856, 0.03954693292772211, 0.03960685700963254, 0.0396305389226558, 0.03890996618986829, 0.03944041506713871, 0.039499590401986875, 0.03961808285650192, 0.038902974008251844, 0.03933637629891614, 0.03939482109027902, 0.03959371801259898, 0.038889292273387874, 0.03929246323922312, 0.03935024032718897, 0.039581801278539545, 0.038882598385621824, 0.039249514980993605, 0.03930663940232071, 0.0395584801504027, 0.03886949419214893, 0.039207500098401536, 0.03926398638895582, 0.03954706846696786, 0.038863079910132534, 0.03922225073148854, 0.03927815544128069, 0.03952472540480432, 0.0388505174471239, 0.03929203151511025, 0.039347408094456214, 0.03951378733523221, 0.03884436561178123, 0.03930562360382421, 0.03936044108804345, 0.03949236208137161, 0.03883231196881422, 0.03942751937055747, 0.03948186874457124, 0.03882058055665716, 0.03887376033498158, 0.03946130589106543, 0.038814831676207695, 0.03894366991092652, 0.038996410355027905, 0.03944128936565336, 0.0388035599125935, 0.039116846693117546, 0.03916919204585081, 0.03943147921751228, 0.03879803408740113, 0.0392351281626612, 0.039287047010467084, 0.03941224224949982, 0.038787195478717756, 0.038809993578721634, 0.038860949134929754, 0.03939349995862616, 0.03877663191561371, 0.038978629823009474, 0.03902921699134381, 0.03938430839296192, 0.038771450025185436, 0.039194686373281995, 0.039244944206494076, 0.039366273095877036, 0.03876127980796719, 0.038832795635180904, 0.0388821835696824, 0.03934868713564387, 0.03875135974098742, 0.0390941904450007, 0.03914329802293629, 0.039340057442153596, 0.038741680707541845, 0.038789956703796494, 0.03932311464534671, 0.03873692884982397, 0.039046065811571565, 0.03909410596555786, 0.03930658122073289, 0.03872759522312926, 0.038796196804094796, 0.0388435022250342, 0.039290442509681514, 0.03871848169677479, 0.039141099379944144, 0.03918820826682299, 0.03928251678113608, 0.03870958057633274, 0.038894895166995395, 0.0389412978000353, 0.03926694415715607, 0.03870088452188196, 0.03874662952396202, 0.03925173253828381, 0.038696611192617844, 0.03908086315144102, 0.03912645341494543, 0.039236869516009604, 0.03868820970095254, 0.03893305314959203, 0.03897803692528374, 0.039222343244018465, 0.0386799963473172, 0.038788834768983926, 0.038833227568242486, 0.039208142406709445, 0.03867196488230747, 0.038691896433005364, 0.038735739779241406, 0.03919425618980684, 0.038664109330262514, 0.03914367430332256, 0.03918742781483357, 0.03865642397443914, 0.03908747700492282, 0.039130722874547164, 0.03917399428129352, 0.03864890334313942, 0.039032525915015485, 0.039075275729545576, 0.039160850349938506, 0.03864154219672049, 0.03902104504498751, 0.03906333447791783, 0.03914798675629076, 0.03863433551542221, 0.03900980616707129, 0.03905164502598596, 0.03913539462684467, 0.03862727848795289, 0.03904019949287539, 0.039081620743795425, 0.03912306545865884, 0.038620366500778755, 0.03911099110021318, 0.0386389844296544, 0.03910504701894014, 0.03861359512806712, 0.038672287192019525, 0.038712557542722244, 0.03909334031579036, 0.03860696012223696, 0.03874481822658807, 0.038784723720687274, 0.039081869465798696, 0.03860045740507464, 0.03885552281193933, 0.03889509145561852, 0.03907062741289376, 0.03859408305937581, 0.03900344652062118, 0.03904270485371569, 0.03905960737967407, 0.038584754043475465, 0.03866188932027202, 0.03870048790382094, 0.039048802853786355, 0.03857868447552309, 0.038846385795014794, 0.038884709733221307, 0.03903820757509458, 0.03857273072721291, 0.03902781552358772, 0.03859011941423694, 0.03902269388961466, 0.03856688951484182, 0.038771192483765225, 0.03880866383886706, 0.03901259588873393, 0.03856115767767388, 0.03898653361230661, 0.03855833181927508, 0.039002687042295925, 0.038552758373567024, 0.03877252585350677, 0.03880921880257234, 0.03899296208504665, 0.03854728690254979, 0.038600181897617984, 0.038636369447189754, 0.03897870839794275, 0.0385419146329797, 0.038881694677769384, 0.03891769436722889, 0.038969421377168315, 0.038534036409012616, 0.038746855052164006, 0.03878238585824734, 0.0389603012851801, 0.0385289006532383, 0.03865031423639348, 0.03868540499888421, 0.03894692442483893, 0.03852136550064994, 0.03855601015288412, 0.03859067149809488, 0.03893820248327367, 0.03851645097710885, 0.03892963253324006, 0.03853236693618445, 0.03892540331892786, 0.03851162096094056, 0.038867913859158096, 0.03890205251013508, 0.038917054013888, 0.03850452968069056, 0.03884130385449195, 0.03887506763366595, 0.03890884710527408, 0.03849990163716857, 0.03884865885184579, 0.03888207125858993, 0.0388967958679136, 0.03849310382591724, 0.038855861140475914, 0.03888892941194629, 0.038486473435169505, 0.03851896757583603, 0.03887737298429819, 0.038482143156665316, 0.03856150211890265, 0.0385936995384765, 0.03886609895370334, 0.03847577836884924, 0.03866700263513612, 0.03869892273237197, 0.03885873475037451, 0.038471619831236384, 0.038770550861387844, 0.03880219822001765, 0.03884790889959933, 0.03846550500085498, 0.03851121648006385, 0.03854237775794486, 0.03883733924677421, 0.03845953314131009, 0.03864474355859092, 0.038675658319361185, 0.038830430687928644, 0.03845562887289452, 0.038806604787399, 0.03845369929641815, 0.038820268264838725, 0.038449884396703514, 0.0386151054104373, 0.0386453586080639, 0.03881033898367284, 0.03844427017175109, 0.03845826489549839, 0.03848811035788083, 0.038800634912711955, 0.038438781817752836, 0.03867559038894731, 0.03870524625882186, 0.03879428689359579, 0.03843341514865349, 0.0385504000446487, 0.038579676052247464, 0.03878494150419466, 0.0384281661619793, 0.03845707171860478, 0.0384859889321245, 0.0387758018599807, 0.038424730319006443, 0.03875395247422902, 0.03842303102888359, 0.03876686124069968, 0.03841966904266682, 0.03868844143032679, 0.038716879710828676, 0.03875811321560834, 0.038414715599305725, 0.038680613752926474, 0.038708746384021935, 0.03874955162805056, 0.03840986657913913, 0.0386451285624485, 0.038672951318959516, 0.038741170581009364, 0.038405118714642826, 0.03866544895072493, 0.038692989576195776, 0.03873296442356306, 0.03840046887320969, 0.0387126197060954, 0.0383989401860963, 0.03872492773818056, 0.0383944163894744, 0.03842124768587353, 0.03844808903759799, 0.03871705532879573, 0.03838998379324148, 0.038496279020783654, 0.03852287745614827, 0.03870934220960532, 0.038385639667032324, 0.038596247858683416, 0.03862261732034643, 0.03870178359454035, 0.03838138138839267, 0.038393672492791256, 0.03841966487024219, 0.03869193786292831, 0.038377206437500505, 0.03854394296539726, 0.038569735256430454, 0.03868472219395664, 0.03837176528427646, 0.038397205639127026, 0.03867764639521955, 0.03836777550533172, 0.03856958756009493, 0.03859485398116234, 0.03867070643893333, 0.0383638613342276, 0.03845045883940647, 0.0384754048416732, 0.03866165779866522, 0.038358756383339465, 0.03838339833151919, 0.03865501999146559, 0.0383550104874188, 0.03859950651357686, 0.03862400192760046, 0.03864850566726961, 0.038351333404345885, 0.038556256285273, 0.03858047491503257, 0.03864000610385043, 0.03834653443149409, 0.03853789501162853, 0.03856185100242851, 0.03863376684508722, 0.03834301072168624, 0.0385436218168038, 0.038567328613590524, 0.038625622430539804, 0.038338409854356506, 0.038549230024092676, 0.03857269275744545, 0.0386196411764209, 0.03833503011826988, 0.0386011780617502, 0.03833391673076333, 0.03861183010771088, 0.03833061533797997, 0.038364397206036474, 0.03838729071396117, 0.03860420041357201, 0.038326301867739984, 0.038462318408841685, 0.03848501296400082, 0.038598593402638076, 0.038323131169877706, 0.038558421978175085, 0.03858092091409043, 0.038591266258766396, 0.03831898678958778, 0.038418302362392576, 0.03844050508241803, 0.03858410398887827, 0.03831493460520884, 0.038556808182556315, 0.03857883716542335, 0.03831097157412201, 0.03846309369277271, 0.038484851824911556, 0.03857195032977402, 0.038307094786132576, 0.038371537366162105, 0.03839303114446003, 0.038565213809861956, 0.038303301456343405, 0.038324543471379834, 0.03855862273758963, 0.03830050962023516, 0.03854241492843231, 0.03829958891848323, 0.03855217245282075, 0.038296855994406444, 0.03851531316024914, 0.038536196489754475, 0.03854585849239301, 0.03829327876139933, 0.038530108258579845, 0.038292396109488, 0.03853967657981983, 0.038288911044620025, 0.03830927172565103, 0.03853362261563171, 0.038285497173560355, 0.03834596922228358, 0.038366137956092235, 0.03852769266831125, 0.038282152336832354, 0.03842189762984096, 0.03844188354840873, 0.038280505155266965, 0.057849009185146516, 0.05757906427183543, 0.057614444699202585, 0.05784328593252438, 0.05741382644503532, 0.05778075756317477, 0.057815854520206836, 0.05783201025477095, 0.05740518884137858, 0.057578223155971706, 0.05761286470661406, 0.05782095673755672, 0.05739842991853834, 0.05741469446016842, 0.05744890330073854, 0.05780744237373449, 0.05739180115554566, 0.057713212338237015, 0.057747189605089795, 0.05779686532813598, 0.057383692579415446, 0.057652050636897025, 0.05768564425104475, 0.057786490213463194, 0.05737734327421143, 0.05759221919473001, 0.057625437697955716, 0.05777379657993476, 0.05736957298166959, 0.05759938882483453, 0.05763226129023009, 0.05776385519311035, 0.057363485827536004, 0.05763894320848998, 0.05767148696076707, 0.05775168673090742, 0.05735603308246453, 0.0577099209144425, 0.05774215243232733, 0.05734874841081448, 0.057444048834317765, 0.057475835168887476, 0.05773047721166159, 0.057343037899859346, 0.05757833347619449, 0.05760984109403068, 0.05771906316148845, 0.05733604175976763, 0.05738198395830689, 0.057413084535014244, 0.05770790161547336, 0.057329198566996524, 0.0576065372733308, 0.05763739854639422, 0.057699148600508066, 0.05732250336029868, 0.05750530058427073, 0.05753579820603713, 0.057688420920176176, 0.057315951390703994, 0.057436468178874954, 0.05746661934217589, 0.05767792343110644, 0.05730953811028697, 0.057398949679787536, 0.05742877074034661, 0.05766764880301646, 0.05730325916163888, 0.057391728188712014, 0.05742123471016342, 0.057657590013586495, 0.05729711036799541, 0.057413855064170016, 0.05744306186036052, 0.05764774033245511, 0.05729108772397155, 0.05749336627187847, 0.0575222955247981, 0.05763809330620259, 0.05728518738686075, 0.057628642744251536, 0.057298877235916104, 0.057626775680521075, 0.05727940566845929, 0.0574060656382417, 0.057434360655793666, 0.0576175530547152, 0.05727373902737829, 0.057595378462170686, 0.05727261920670298, 0.05760851413503567, 0.057267086179820556, 0.05748867891463361, 0.05751641142225995, 0.057599653486811134, 0.05726166092097109, 0.057411777823060076, 0.05743919301353915, 0.05758924868845693, 0.05725528848226137, 0.05736366586292008, 0.05739077799815987, 0.05758076213833028, 0.057250089504572346, 0.05737022215865145, 0.05739705178720716, 0.05757079204906215, 0.05724398011286954, 0.057403195446220925, 0.05742975521720421, 0.057562656396078875, 0.057238993549142816, 0.057461796863663525, 0.057488098828028036, 0.057553094331367446, 0.05723313124688398, 0.057245624245662874, 0.05727158047844998, 0.05754374435253614, 0.05722739745238135, 0.057407367481333, 0.05743310311006987, 0.0575361096696307, 0.05722178798593964, 0.05727261574111225, 0.05729803902283, 0.05752713060895323, 0.05721720551214969, 0.05750645533803581, 0.05721629884717703, 0.05751834463628815, 0.057211813713379724, 0.05744807425439111, 0.05747302211578717, 0.05750974558964699, 0.05720653534281423, 0.05744030198470508, 0.057464985692568596, 0.05750132756647371, 0.05720136685841952, 0.05745711678885799, 0.057481547644148964, 0.05749308491013405, 0.05719547132091138, 0.05721956870431378, 0.057243671729409584, 0.05748501219723985, 0.057190529457189006, 0.05730983890770152, 0.057333717377492044, 0.057477104225750086, 0.05718568719127343, 0.057445687156437865, 0.057469356003792355, 0.05718094154229426, 0.057332439967771695, 0.057355827474424664, 0.05746051193449155, 0.05717552325150208, 0.05726796373488483, 0.0572910868235345, 0.05745309364923465, 0.057170977266356386, 0.05722775432417323, 0.05725062396551887, 0.05744462221712499, 0.05716578456882244, 0.05723364961498078, 0.05725628124230621, 0.05743751323453758, 0.05716142590683697, 0.057261821415883214, 0.05728422480186328, 0.05742939137522996, 0.0571564450012585, 0.05733378718079236, 0.057355976418719624, 0.05742257274666828, 0.05715157281217681, 0.05717348101463796, 0.05719539388492, 0.057414779260661644, 0.057147480506511986, 0.05733163159391423, 0.0573533578695313, 0.057407154405876605, 0.05714280099248021, 0.05726052591427274, 0.05728200507170774, 0.05739969276781591, 0.05713822052816022, 0.05721220939726727, 0.057233451355271185, 0.057392389161327474, 0.05713373600167239, 0.057206950269326956, 0.057227968782509527, 0.057385238618588665, 0.057129344430141345, 0.05724340379014353, 0.057264211915722646, 0.057378236377837885, 0.05712504295307998, 0.05732033003964737, 0.057340940174402305, 0.05737137787280047, 0.05712023378375277, 0.0571812856389351, 0.057201644314673034, 0.057364658722758914, 0.05711611626650308, 0.057337889809153046, 0.05735807472322206, 0.05711208058325484, 0.057261336711291105, 0.0572812919769526, 0.057350710471385055, 0.05710756548433306, 0.05724565431809778, 0.057265396427425085, 0.05734440268982638, 0.05710369714601591, 0.0572693715006667, 0.0572889123669214, 0.05733734418570317, 0.057099367352180685, 0.05731194828746234, 0.057331295597620506, 0.05709513175899526, 0.0571715390963222, 0.05719064980754882, 0.05732452418806989, 0.05709150049499614, 0.05728989817387969, 0.05730883764668929, 0.0573178987880751, 0.05708743343328198, 0.05722752078524395, 0.05724624708013259, 0.05731141472551125, 0.05708345217273345, 0.05720353421238316, 0.05722205872768329, 0.05730506752548491, 0.057079554026532385, 0.05719838046205536, 0.05721671076225293, 0.05729885290003477, 0.05707573641888311, 0.05724776317357161, 0.057265912880569765, 0.05729276673847197, 0.0570715348069432, 0.057107381900184814, 0.05712531014074303, 0.057286805098312764, 0.05706788026538769, 0.05724541955237573, 0.057263190342031346, 0.05728096419676222, 0.05706429886808653, 0.057178212010278284, 0.057195782434014804, 0.05727453298738685, 0.05706035452262008, 0.05716459276226017, 0.05718197608675971, 0.05726893677817376, 0.057056921444018346, 0.057168458757933145, 0.05718566180256, 0.057262772200390284, 0.05705313877553824, 0.05722333296530168, 0.05724036788529838, 0.05725740562317529, 0.05704943770674444, 0.0571167448189047, 0.05713357849292064, 0.057251491432798736, 0.05704621425699794, 0.05723768056466497, 0.05704581562541851, 0.05724570367077741, 0.05704266028309742, 0.05719909248633811, 0.05721559347649863, 0.05724003832599579, 0.05703918065880676, 0.05721030036178481, 0.057226630580853345, 0.05723449155523937, 0.057035398804658875, 0.057051523268749814, 0.05722905967450056, 0.0570320686731146, 0.05712785921634843, 0.057143832998287535, 0.057223739150819214, 0.05702880601271146, 0.057036520262316065, 0.057052309228177056, 0.05721795394377268, 0.05702560879348963, 0.057189656116830453, 0.057205310103917384, 0.057212857541420255, 0.05702213071136822, 0.0571768837886431, 0.057192371923308116, 0.05720786238977783, 0.057018728452800815, 0.05703402414337237, 0.05720242734228058, 0.05701572921985621, 0.05709885325888235, 0.0571140039702464, 0.05719710967982561, 0.057012464355376616, 0.057019790828827965, 0.05703476824438883, 0.05719190564017134, 0.0570092684852868, 0.057172467072070375, 0.057187316170808786, 0.05700613944543397, 0.05716762510218727, 0.057182318212515085, 0.05700307516123963, 0.05702468970463669, 0.057039203001956876, 0.05717693997232291, 0.05700007364311235, 0.05709330913708573, 0.05710768344622048, 0.05717215586122783, 0.056996842192000685, 0.05702526025965253, 0.057039472248573225, 0.05716746878899272, 0.05699396636045004, 0.05700085289205936, 0.057014911959173666, 0.05716242160456904, 0.056990868823155814, 0.057018693288923124, 0.057032608355130764, 0.05715792893879139, 0.05698811094574373, 0.057077496351576794, 0.05709127588568174, 0.05715308895006705, 0.05698513916722845, 0.05699181538649233, 0.05700543632827384, 0.05714835243828386, 0.05698223022825033, 0.057117131918980345, 0.05713063184603617, 0.05714413354702879, 0.05697938215651314, 0.05711286763749752, 0.0571262257405292, 0.057139585580587134, 0.056976593061401494, 0.056983065435579114, 0.0569962622699341, 0.05713473161142328, 0.056973861129797986, 0.05705866091837924, 0.05707173218469676, 0.057130377513475446, 0.05697094399333419, 0.05699678898850969, 0.057009713931759555, 0.057126111781319475, 0.056968326046248324, 0.056987387656508674, 0.05700017589227312, 0.057121555909802516, 0.05696552936585626, 0.057016150051461656, 0.057028809131427, 0.057117466461518204, 0.056963018415592516, 0.05708193151444842, 0.05709446861288225, 0.057113096939854245, 0.05696033488147765, 0.05702838477576694, 0.05704078246135009, 0.05710882013865514, 0.05695770767416667, 0.05701277704799866, 0.05702504278352131, 0.05710463313764652, 0.05695513503864964, 0.057033909661899494, 0.05704605053834912, 0.05710053313791329, 0.056952615292076424, 0.057090671924054134, 0.05695240764946256, 0.05709651745566041, 0.056949943379545905, 0.05704501474962525, 0.05705690487388775, 0.05709258351635467, 0.05694752870861268, 0.05703561935785916, 0.05704738378837502, 0.0570884111301705, 0.05694496706815423, 0.057061347682628535, 0.05707299301409961, 0.05708463966723807, 0.056942460091140665, 0.0569769870627362, 0.05698849864116472, 0.05708063784533907, 0.05694000604633205, 0.0569513919600633, 0.057076720613615566, 0.05693760327483109, 0.05694886995632614, 0.057072885318034866, 0.05693525018634367, 0.05697985715828879, 0.05699101193857088, 0.057069129414442615, 0.05693294525566865, 0.057054401817154404, 0.05706545046293462, 0.05693068701940134, 0.05702345182427263, 0.057034380976236594, 0.05706157189098812, 0.056928305683042225, 0.05704722747285435, 0.057058045390827566, 0.056925975190648084, 0.05695804778883726, 0.05696874088882573, 0.05705432589507021, 0.0569236939310648, 0.05693427051110367, 0.05705068505836514, 0.056921618351634895, 0.057042005558981354, 0.056921460360499505, 0.0570471204116302, 0.056919272999036416, 0.05695034798948249, 0.056960708417081535, 0.05704362958805105, 0.0569171304273672, 0.057019686730441756, 0.05702994801057394, 0.05704021031784097, 0.056915031283719275, 0.05701135823451198, 0.05702151100276093, 0.05703662374407485, 0.05691282890907057, 0.05703334586338645]}], "margins": [{"last": 3200, "first": 1201, "least_b": "0.0769", "greatest_a": "1.0594"}, {"last": 10000, "first": 3201, "least_b": "0.001", "greatest_a": "1.9842"}, {"last": 35000, "first": 10001, "least_b": "0.001", "greatest_a": "1.8132"}], "breaches": [{"at": 76, "last": 89, "risk": 0.2891319207108677, "first": 65, "unusable": 0}, {"at": 94, "last": 94, "risk": 0.11168353531662369, "first": 91, "unusable": 0}, {"at": 101, "last": 101, "risk": 0.13438873299094603, "first": 96, "unusable": 0}, {"at": 107, "last": 107, "risk": 0.10522803653156866, "first": 106, "unusable": 0}, {"at": 114, "last": 114, "risk": 0.11134147046745002, "first": 112, "unusable": 0}], "acceptance": [{"x": [0.0, 0.0016666666666666668, 0.0033333333333333335, 0.005, 0.0075, 0.009166666666666667, 0.010833333333333334, 0.013333333333333334, 0.015, 0.016666666666666666, 0.019166666666666665, 0.020833333333333332, 0.0225, 0.025, 0.02666666666666667, 0.028333333333333332, 0.03, 0.0325, 0.034166666666666665, 0.035833333333333335, 0.03833333333333333, 0.04, 0.041666666666666664, 0.04416666666666667, 0.04583333333333333, 0.0475, 0.05, 0.051666666666666666, 0.05333333333333334, 0.055, 0.0575, 0.059166666666666666, 0.060833333333333336, 0.06333333333333334, 0.065, 0.06666666666666667, 0.06916666666666667, 0.07083333333333333, 0.0725, 0.075, 0.07666666666666666, 0.07833333333333334, 0.08083333333333333, 0.0825, 0.08416666666666667, 0.08583333333333333, 0.08833333333333333, 0.09, 0.09166666666666666, 0.09416666666666666, 0.09583333333333334, 0.0975, 0.1, 0.10166666666666667, 0.10333333333333333, 0.10583333333333333, 0.1075, 0.10916666666666666, 0.11083333333333334, 0.11333333333333333, 0.115, 0.11666666666666667, 0.11916666666666667, 0.12083333333333333, 0.1225, 0.125, 0.12666666666666668, 0.12833333333333333, 0.13083333333333333, 0.1325, 0.13416666666666666, 0.13666666666666666, 0.13833333333333334, 0.14, 0.14166666666666666, 0.14416666666666667, 0.14583333333333334, 0.1475, 0.15, 0.15166666666666667, 0.15333333333333332, 0.15583333333333332, 0.1575, 0.15916666666666668, 0.16166666666666665, 0.16333333333333333, 0.165, 0.16666666666666666, 0.16916666666666666, 0.17083333333333334, 0.1725, 0.175, 0.17666666666666667, 0.17833333333333334, 0.18083333333333335, 0.1825, 0.18416666666666667, 0.18666666666666668, 0.18833333333333332, 0.19, 0.1925], "y": [1.0, 0.9978871281623575, 0.9881095184737421, 0.9721024853001716, 0.9390612849700776, 0.912497517556226, 0.8832974409878289, 0.8360715387063103, 0.8031405629387366, 0.7696016923921474, 0.7189741829827369, 0.6854509215814835, 0.6523914152928632, 0.6040735512365525, 0.5729148388388279, 0.5427212946469991, 0.5135680160127103, 0.4718992102156907, 0.4455382488673071, 0.4203278040946186, 0.38466692424672283, 0.36231265432805426, 0.34107093216113493, 0.31123558551858715, 0.2926508460700934, 0.2750697113640112, 0.2504977034297911, 0.23525943565209811, 0.22088942633162123, 0.20734793157092374, 0.18850295105159096, 0.17686133232404544, 0.16591301045773538, 0.1507107015852587, 0.1413380613152514, 0.13253591717953198, 0.12033239468729238, 0.1128187824872707, 0.1057691352822151, 0.09600520466986562, 0.08999890823860451, 0.0843668477580986, 0.07657115934850231, 0.0717781286151482, 0.06728525240251315, 0.06307398269672586, 0.05724715117242882, 0.05366568685855112, 0.05030905741114411, 0.045665081773064914, 0.04281073663865863, 0.040135543448238574, 0.036434151867690875, 0.034158954120082685, 0.03202636523948441, 0.02907532306565249, 0.027261076288682178, 0.025560318798908944, 0.02396588408539884, 0.02175902460901486, 0.020401963612080114, 0.01912954788347472, 0.01736806911562775, 0.01628468708928205, 0.015268736944838447, 0.0138620639284315, 0.01299676507825456, 0.012185229502076891, 0.011061438203312405, 0.010370068497362162, 0.009721601938149709, 0.008823546468082007, 0.008271013418734867, 0.00775274645028737, 0.007266618685295958, 0.006593362702075374, 0.0061791350129139794, 0.005790601149971282, 0.005252527847307206, 0.004921492435902066, 0.004611010149350812, 0.004181070974794436, 0.003916593438092584, 0.0036685637036499223, 0.0033251585062060583, 0.0031139493606758737, 0.002915905728013777, 0.0027302165735956776, 0.0024731954896314075, 0.002315164382976252, 0.002167022446636067, 0.0019620285486715936, 0.0018360237395897425, 0.0017179330940453833, 0.0015545757313861425, 0.0014541980479680563, 0.001360151482777091, 0.0012301022870874858, 0.0011502219401544596, 0.0010754034638993312, 0.0009719850375525437], "plan": "(32, 0/2) (64, 1/2)", "lot_size": 1200}, {"x": [0.0, 0.0013, 0.0026, 0.0039, 0.0052, 0.0066, 0.0079, 0.0092, 0.0105, 0.0119, 0.0132, 0.0145, 0.0158, 0.0172, 0.0185, 0.0198, 0.0211, 0.0225, 0.0238, 0.0251, 0.0264, 0.0278, 0.0291, 0.0304, 0.0317, 0.0331, 0.0344, 0.0357, 0.037, 0.0383, 0.0397, 0.041, 0.0423, 0.0436, 0.045, 0.0463, 0.0476, 0.0489, 0.0503, 0.0516, 0.0529, 0.0542, 0.0556, 0.0569, 0.0582, 0.0595, 0.0609, 0.0622, 0.0635, 0.0648, 0.0662, 0.0675, 0.0688, 0.0701, 0.0714, 0.0728, 0.0741, 0.0754, 0.0767, 0.0781, 0.0794, 0.0807, 0.082, 0.0834, 0.0847, 0.086, 0.0873, 0.0887, 0.09, 0.0913, 0.0926, 0.094, 0.0953, 0.0966, 0.0979, 0.0993, 0.1006, 0.1019, 0.1032, 0.1045, 0.1059, 0.1072, 0.1085, 0.1098, 0.1112, 0.1125, 0.1138, 0.1151, 0.1165, 0.1178, 0.1191, 0.1204, 0.1218, 0.1231, 0.1244, 0.1257, 0.1271, 0.1284, 0.1297, 0.131, 0.1324], "y": [1.0, 0.9999999644463398, 0.9999982681202468, 0.9999852589916041, 0.999934580269443, 0.9997781120044221, 0.9994477833242793, 0.9988146889121933, 0.9977212385965123, 0.9958122350170099, 0.9931349998648625, 0.9893575464996205, 0.9842569177856779, 0.9770431898376809, 0.9685487334444836, 0.9581682252067298, 0.9457894397607972, 0.9301465638936899, 0.9134526819662327, 0.8946977055958543, 0.8739520982729369, 0.8495112871052284, 0.8250217051986404, 0.7989827563318068, 0.7715910524638426, 0.740823018333354, 0.7113102777560986, 0.6811210489561658, 0.650478754472231, 0.619600461617964, 0.5863200737493472, 0.5555977014658895, 0.5252313272289199, 0.49538068215892606, 0.4639724522392682, 0.4356235087570488, 0.4081658386395153, 0.3816838731755101, 0.3543324674785777, 0.3300721620589291, 0.30694251725635874, 0.2849639091208489, 0.26259077553001775, 0.24301564032192752, 0.2245825288799846, 0.20727004191817552, 0.189846592267394, 0.17476506979256468, 0.16070086422579055, 0.14761210503583977, 0.13455655919948456, 0.1233503759142218, 0.11297904516213214, 0.10339551266840678, 0.09455301819169337, 0.08580629132234306, 0.07835704917159358, 0.07151101408955712, 0.06522634595262942, 0.05904013126285251, 0.05379554058695138, 0.04899517882261074, 0.04460500267780404, 0.04029915331884887, 0.036660841188691375, 0.03334048617469154, 0.030312052529008413, 0.02734940439448322, 0.024851931398431126, 0.022577403782705886, 0.02050673906556513, 0.01848463010500566, 0.016782751888629623, 0.0152349598083199, 0.01382767552013228, 0.012455019199993377, 0.011300982865400041, 0.010252411197062813, 0.009299836569220975, 0.008434612461809973, 0.007591484969370448, 0.006883262304190401, 0.006240262480201506, 0.0056565516704216705, 0.005088058427635839, 0.004610775790312307, 0.004177656903047764, 0.0037846595084914934, 0.003402091797437322, 0.003081058639792053, 0.0027898667430092507, 0.002525773845413986, 0.002268818415778889, 0.0020533046540816865, 0.0018579240650050033, 0.001680820264743008, 0.001508601660721768, 0.0013642447144921969, 0.0012334517989571593, 0.0011149675895723201, 0.0009998289391015167], "plan": "(80, 2/5) (160, 6/7)", "lot_size": 10000}, {"x": [0.0, 0.001257142857142857, 0.002514285714285714, 0.0037714285714285714, 0.005028571428571428, 0.006285714285714286, 0.007542857142857143, 0.0088, 0.010057142857142857, 0.011314285714285714, 0.012571428571428572, 0.013828571428571428, 0.015085714285714286, 0.01634285714285714, 0.0176, 0.018857142857142857, 0.020114285714285713, 0.021371428571428572, 0.02262857142857143, 0.023885714285714284, 0.025142857142857144, 0.0264, 0.027657142857142856, 0.028914285714285715, 0.03017142857142857, 0.03142857142857143, 0.03268571428571428, 0.03394285714285714, 0.0352, 0.036457142857142855, 0.037714285714285714, 0.038971428571428574, 0.040228571428571426, 0.041485714285714285, 0.042742857142857145, 0.044, 0.04525714285714286, 0.046514285714285716, 0.04777142857142857, 0.04902857142857143, 0.05028571428571429, 0.05154285714285714, 0.0528, 0.05405714285714286, 0.05531428571428571, 0.05657142857142857, 0.05782857142857143, 0.05908571428571428, 0.06034285714285714, 0.0616, 0.06285714285714286, 0.06411428571428572, 0.06537142857142857, 0.06662857142857143, 0.06788571428571429, 0.06914285714285714, 0.0704, 0.07165714285714286, 0.07291428571428571, 0.07417142857142857, 0.07542857142857143, 0.07668571428571429, 0.07794285714285715, 0.0792, 0.08045714285714285, 0.08171428571428571, 0.08297142857142857, 0.08422857142857143, 0.08548571428571429, 0.08674285714285715, 0.088, 0.08925714285714285, 0.09051428571428571, 0.09177142857142857, 0.09302857142857143, 0.09428571428571429, 0.09554285714285714, 0.0968, 0.09805714285714286, 0.09931428571428572, 0.10057142857142858, 0.10182857142857143, 0.10308571428571428, 0.10434285714285714, 0.1056, 0.10685714285714286, 0.10811428571428572, 0.10937142857142858, 0.11062857142857142, 0.11188571428571428, 0.11314285714285714, 0.1144, 0.11565714285714286, 0.11691428571428572, 0.11817142857142857, 0.11942857142857143, 0.12068571428571429, 0.12194285714285714, 0.1232, 0.12445714285714286, 0.12574285714285716], "y": [1.0, 0.9999999999999551, 0.9999999999681607, 0.9999999987536323, 0.9999999841717861, 0.9999998895883309, 0.9999994678540868, 0.999998002221992, 0.999993737246505, 0.99998288304996, 0.9999580457133498, 0.9999059844323022, 0.999804697566469, 0.9996199808235445, 0.9993017523899382, 0.9987805667962669, 0.9979648110423182, 0.9967390745029469, 0.9949641054866644, 0.9924786238728767, 0.989103073648552, 0.9846451993210272, 0.9789071437820017, 0.9716936152292985, 0.9628205727146762, 0.952123840724057, 0.9394670817564215, 0.9247486244165173, 0.9079067508713254, 0.8889231772164432, 0.8678245987574543, 0.8446823062851364, 0.8196099985190665, 0.792760012547177, 0.764318264076757, 0.7344982314037048, 0.7035343324699888, 0.6716750363588042, 0.6391760234379895, 0.6062936670737437, 0.5732790594449696, 0.5403727492061189, 0.507800303666211, 0.47576875607767644, 0.4444639520099993, 0.4140487692301572, 0.38466215387035607, 0.3564188921295016, 0.3294100210060553, 0.3037037728944125, 0.27934694634236035, 0.25636659777623966, 0.23477195542750726, 0.21455646594951125, 0.1956998952976065, 0.1781704174857799, 0.1619266371002886, 0.1469195033672345, 0.13309408470394996, 0.12039118273483766, 0.10874877353966715, 0.09810327134329949, 0.08839061594675829, 0.07954718999665776, 0.07151057579271175, 0.06422016386834846, 0.05761762718969195, 0.05164727565044627, 0.04625630573874956, 0.04139495995246037, 0.03701660986466707, 0.03307777579994723, 0.029538094966771816, 0.026360248679548753, 0.023509858057297585, 0.02095535635322, 0.018667844886669296, 0.01662093844179554, 0.01479060498211098, 0.013155003616742475, 0.011694323945783376, 0.010390629208021678, 0.009227705050249953, 0.00819091522690106, 0.00726706511399348, 0.006444273573626962, 0.0057118534255563005, 0.005060200561841844, 0.004480691570759703, 0.003965589609176084, 0.003507958171272453, 0.003101582339431335, 0.0027408970646191047, 0.002420922003842193, 0.002137202437043068, 0.0018857557916317422, 0.001663023316811375, 0.001465826469569838, 0.0012913275977608453, 0.0011369945315646605, 0.0009976600348826326], "plan": "(125, 5/9) (250, 12/13)", "lot_size": 35000}], "sensitivity": [], "sample_sizes": [{"x": [65, 66, 67, 68, 69, 70, 71, 72, 73, 74, 75, 76, 77, 78, 79, 80, 81, 82, 83, 84, 85, 86, 87, 88, 89, 90, 91, 92, 93, 94, 95, 96, 97, 98, 99, 100, 101, 102, 103, 104, 105, 106, 107, 108, 109, 110, 111, 112, 113, 114, 115, 116, 117, 118, 119, 120, 121, 122, 123, 124, 125, 126, 127, 128, 129, 130, 131, 132, 133, 134, 135, 136, 137, 138, 139, 140, 141, 142, 143, 144, 145, 146, 147, 148, 149, 150, 151, 152, 153, 154, 155, 156, 157, 158, 159, 160, 161, 162, 163, 164, 165, 166, 167, 168, 169, 170, 171, 172, 173, 174, 175, 176, 177, 178, 179, 180, 181, 182, 183, 184, 185, 186, 187, 188, 189, 190, 191, 192, 193, 194, 195, 196, 197, 198, 199, 200, 201, 202, 203, 204, 205, 206, 208, 209, 210, 211, 212, 213, 214, 215, 216, 217, 219, 220, 221, 222, 223, 224, 226, 227, 228, 229, 231, 232, 233, 234, 235, 236, 238, 239, 240, 241, 243, 244, 246, 247, 248, 249, 251, 252, 253, 254, 256, 257, 259, 260, 262, 263, 264, 265, 267, 268, 270, 271, 273, 274, 276, 277, 279, 280, 281, 282, 284, 285, 287, 288, 290, 291, 294, 295, 297, 298, 300, 301, 303, 304, 306, 307, 309, 310, 313, 314, 316, 317, 319, 320, 323, 324, 326, 327, 329, 330, 333, 334, 336, 337, 340, 341, 344, 345, 347, 348, 351, 352, 355, 356, 358, 359, 362, 363, 366, 367, 370, 371, 374, 375, 378, 379, 382, 383, 386, 387, 390, 391, 394, 395, 398, 399, 402, 403, 406, 407, 411, 412, 415, 416, 419, 420, 424, 425, 428, 429, 433, 434, 437, 438, 442, 443, 447, 448, 451, 452, 456, 457, 461, 462, 466, 467, 471, 472, 476, 477, 481, 482, 486, 487, 491, 492, 496, 497, 501, 502, 507, 508, 512, 513, 517, 518, 523, 524, 528, 529, 534, 535, 540, 541, 545, 546, 551, 552, 557, 558, 563, 564, 569, 570, 575, 576, 581, 582, 587, 588, 593, 594, 599, 600, 606, 607, 612, 613, 618, 619, 625, 626, 631, 632, 638, 639, 645, 646, 652, 653, 659, 660, 665, 666, 672, 673, 680, 681, 687, 688, 694, 695, 701, 702, 709, 710, 716, 717, 724, 725, 731, 732, 739, 740, 747, 748, 755, 756, 763, 764, 771, 772, 779, 780, 787, 788, 795, 796, 804, 805, 812, 813, 821, 822, 829, 830, 838, 839, 847, 848, 856, 857, 865, 866, 874, 875, 883, 884, 893, 894, 902, 903, 912, 913, 921, 922, 931, 932, 941, 942, 951, 952, 961, 962, 971, 972, 981, 982, 991, 992, 1002, 1003, 1012, 1013, 1023, 1024, 1034, 1035, 1045, 1046, 1056, 1057, 1067, 1068, 1078, 1079, 1089, 1090, 1101, 1102, 1112, 1113, 1124, 1125, 1136, 1137, 1148, 1149, 1160, 1161, 1172, 1173, 1185, 1186, 1197, 1198, 1201, 1210, 1211, 1223, 1224, 1235, 1236, 1248, 1249, 1262, 1263, 1275, 1276, 1288, 1289, 1302, 1303, 1316, 1317, 1330, 1331, 1344, 1345, 1358, 1359, 1372, 1373, 1386, 1387, 1401, 1402, 1416, 1417, 1431, 1432, 1446, 1447, 1461, 1462, 1477, 1478, 1492, 1493, 1508, 1509, 1524, 1525, 1540, 1541, 1556, 1557, 1572, 1573, 1589, 1590, 1606, 1607, 1623, 1624, 1640, 1641, 1657, 1658, 1674, 1675, 1692, 1693, 1710, 1711, 1728, 1729, 1746, 1747, 1765, 1766, 1783, 1784, 1802, 1803, 1821, 1822, 1840, 1841, 1860, 1861, 1879, 1880, 1899, 1900, 1919, 1920, 1939, 1940, 1960, 1961, 1980, 1981, 2001, 2002, 2022, 2023, 2044, 2045, 2065, 2066, 2087, 2088, 2109, 2110, 2131, 2132, 2154, 2155, 2176, 2177, 2199, 2200, 2222, 2223, 2246, 2247, 2269, 2270, 2293, 2294, 2318, 2319, 2342, 2343, 2367, 2368, 2392, 2393, 2417, 2418, 2442, 2443, 2468, 2469, 2494, 2495, 2520, 2521, 2547, 2548, 2574, 2575, 2601, 2602, 2628, 2629, 2656, 2657, 2684, 2685, 2712, 2713, 2741, 2742, 2770, 2771, 2799, 2800, 2828, 2829, 2858, 2859, 2888, 2889, 2919, 2920, 2949, 2950, 2981, 2982, 3012, 3013, 3044, 3045, 3076, 3077, 3108, 3109, 3141, 3142, 3174, 3175, 3201, 3207, 3208, 3241, 3242, 3275, 3276, 3310, 3311, 3345, 3346, 3380, 3381, 3416, 3417, 3452, 3453, 3488, 3489, 3525, 3526, 3562, 3563, 3599, 3600, 3637, 3638, 3676, 3677, 3714, 3715, 3754, 3755, 3793, 3794, 3833, 3834, 3874, 3875, 3914, 3915, 3956, 3957, 3997, 3998, 4039, 4040, 4082, 4083, 4125, 4126, 4168, 4169, 4212, 4213, 4257, 4258, 4302, 4303, 4347, 4348, 4393, 4394, 4439, 4440, 4486, 4487, 4533, 4534, 4581, 4582, 4629, 4630, 4678, 4679, 4727, 4728, 4777, 4778, 4827, 4828, 4878, 4879, 4930, 4931, 4982, 4983, 5034, 5035, 5087, 5088, 5141, 5142, 5195, 5196, 5250, 5251, 5305, 5306, 5361, 5362, 5417, 5418, 5474, 5475, 5532, 5533, 5590, 5591, 5649, 5650, 5709, 5710, 5769, 5770, 5830, 5831, 5891, 5892, 5953, 5954, 6016, 6017, 6079, 6080, 6143, 6144, 6208, 6209, 6274, 6275, 6340, 6341, 6407, 6408, 6474, 6475, 6542, 6543, 6611, 6612, 6681, 6682, 6751, 6752, 6822, 6823, 6894, 6895, 6967, 6968, 7040, 7041, 7115, 7116, 7189, 7190, 7265, 7266, 7342, 7343, 7419, 7420, 7497, 7498, 7576, 7577, 7656, 7657, 7737, 7738, 7818, 7819, 7901, 7902, 7984, 7985, 8068, 8069, 8153, 8154, 8239, 8240, 8326, 8327, 8414, 8415, 8502, 8503, 8592, 8593, 8682, 8683, 8774, 8775, 8866, 8867, 8960, 8961, 9054, 9055, 9150, 9151, 9246, 9247, 9343, 9344, 9442, 9443, 9541, 9542, 9642, 9643, 9743, 9744, 9846, 9847, 9950, 9951, 10001, 10055, 10056, 10161, 10162, 10268, 10269, 10376, 10377, 10485, 10486, 10596, 10597, 10707, 10708, 10820, 10821, 10934, 10935, 11049, 11050, 11166, 11167, 11283, 11284, 11402, 11403, 11522, 11523, 11644, 11645, 11767, 11768, 11891, 11892, 12016, 12017, 12142, 12143, 12270, 12271, 12400, 12401, 12530, 12531, 12662, 12663, 12796, 12797, 12931, 12932, 13067, 13068, 13205, 13206, 13344, 13345, 13484, 13485, 13626, 13627, 13770, 13771, 13915, 13916, 14062, 14063, 14210, 14211, 14360, 14361, 14511, 14512, 14664, 14665, 14818, 14819, 14974, 14975, 15132, 15133, 15292, 15293, 15453, 15454, 15616, 15617, 15780, 15781, 15946, 15947, 16114, 16115, 16284, 16285, 16456, 16457, 16629, 16630, 16804, 16805, 16981, 16982, 17160, 17161, 17341, 17342, 17524, 17525, 17708, 17709, 17895, 17896, 18084, 18085, 18274, 18275, 18467, 18468, 18661, 18662, 18858, 18859, 19057, 19058, 19257, 19258, 19460, 19461, 19665, 19666, 19873, 19874, 20082, 20083, 20294, 20295, 20507, 20508, 20723, 20724, 20942, 20943, 21162, 21163, 21385, 21386, 21611, 21612, 21838, 21839, 22069, 22070, 22301, 22302, 22536, 22537, 22773, 22774, 23013, 23014, 23256, 23257, 23501, 23502, 23749, 23750, 23999, 24000, 24252, 24253, 24507, 24508, 24765, 24766, 25026, 25027, 25290, 25291, 25557, 25558, 25826, 25827, 26098, 26099, 26373, 26374, 26651, 26652, 26932, 26933, 27215, 27216, 27502, 27503, 27792, 27793, 28085, 28086, 28381, 28382, 28680, 28681, 28982, 28983, 29287, 29288, 29596, 29597, 29908, 29909, 30223, 30224, 30541, 30542, 30863, 30864, 31188, 31189, 31517, 31518, 31849, 31850, 32184, 32185, 32524, 32525, 32866, 32867, 33213, 33214, 33562, 33563, 33916, 33917, 34273, 34274, 34635, 34636, 35000], "y": [32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 32, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125, 125]}, {"x": [65, 66, 67, 68, 69, 70, 71, 72, 73, 74, 75, 76, 77, 78, 79, 80, 81, 82, 83, 84, 85, 86, 87, 88, 89, 90, 91, 92, 93, 94, 95, 96, 97, 98, 99, 100, 101, 102, 103, 104, 105, 106, 107, 108, 109, 110, 111, 112, 113, 114, 115, 116, 117, 118, 119, 120, 121, 122, 123, 124, 125, 126, 127, 128, 129, 130, 131, 132, 133, 134, 135, 136, 137, 138, 139, 140, 141, 142, 143, 144, 145, 146, 147, 148, 149, 150, 151, 152, 153, 154, 155, 156, 157, 158, 159, 160, 161, 162, 163, 164, 165, 166, 167, 168, 169, 170, 171, 172, 173, 174, 175, 176, 177, 178, 179, 180, 181, 182, 183, 184, 185, 186, 187, 188, 189, 190, 191, 192, 193, 194, 195, 196, 197, 198, 199, 200, 201, 202, 203, 204, 205, 206, 208, 209, 210, 211, 212, 213, 214, 215, 216, 217, 219, 220, 221, 222, 223, 224, 226, 227, 228, 229, 231, 232, 233, 234, 235, 236, 237, 238, 239, 240, 241, 243, 244, 246, 247, 248, 249, 250, 251, 252, 253, 254, 256, 257, 259, 260, 262, 263, 264, 265, 267, 268, 270, 271, 273, 274, 276, 277, 278, 279, 280, 281, 282, 284, 285, 287, 288, 289, 290, 291, 292, 294, 295, 297, 298, 300, 301, 302, 303, 304, 305, 306, 307, 309, 310, 313, 314, 315, 316, 317, 319, 320, 323, 324, 326, 327, 328, 329, 330, 333, 334, 336, 337, 340, 341, 343, 344, 345, 347, 348, 351, 352, 353, 355, 356, 358, 359, 362, 363, 365, 366, 367, 368, 370, 371, 374, 375, 378, 379, 381, 382, 383, 386, 387, 390, 391, 393, 394, 395, 398, 399, 402, 403, 406, 407, 411, 412, 415, 416, 419, 420, 424, 425, 428, 429, 431, 433, 434, 437, 438, 440, 442, 443, 444, 447, 448, 451, 452, 453, 456, 457, 461, 462, 465, 466, 467, 469, 471, 472, 476, 477, 478, 481, 482, 486, 487, 490, 491, 492, 494, 496, 497, 501, 502, 503, 507, 508, 512, 513, 515, 517, 518, 520, 523, 524, 528, 529, 532, 534, 535, 540, 541, 545, 546, 551, 552, 553, 557, 558, 563, 564, 565, 569, 570, 575, 576, 578, 581, 582, 583, 587, 588, 590, 593, 594, 596, 599, 600, 603, 606, 607, 608, 612, 613, 615, 618, 619, 621, 625, 626, 628, 631, 632, 634, 638, 639, 640, 645, 646, 652, 653, 659, 660, 665, 666, 672, 673, 678, 680, 681, 684, 687, 688, 690, 694, 695, 697, 701, 702, 703, 709, 710, 715, 716, 717, 722, 724, 725, 728, 731, 732, 735, 739, 740, 747, 748, 753, 755, 756, 760, 763, 764, 765, 771, 772, 773, 779, 780, 786, 787, 788, 790, 795, 796, 798, 804, 805, 811, 812, 813, 815, 821, 822, 824, 829, 830, 836, 838, 839, 840, 847, 848, 849, 856, 857, 862, 865, 866, 874, 875, 878, 883, 884, 887, 893, 894, 900, 902, 903, 912, 913, 915, 921, 922, 925, 931, 932, 938, 941, 942, 950, 951, 952, 953, 961, 962, 963, 971, 972, 976, 981, 982, 988, 991, 992, 1001, 1002, 1003, 1012, 1013, 1014, 1023, 1024, 1026, 1034, 1035, 1039, 1045, 1046, 1052, 1056, 1057, 1064, 1067, 1068, 1077, 1078, 1079, 1089, 1090, 1101, 1102, 1103, 1112, 1113, 1124, 1125, 1136, 1137, 1148, 1149, 1160, 1161, 1172, 1173, 1185, 1186, 1197, 1198, 1201, 1210, 1211, 1223, 1224, 1235, 1236, 1248, 1249, 1262, 1263, 1275, 1276, 1288, 1289, 1302, 1303, 1316, 1317, 1330, 1331, 1344, 1345, 1358, 1359, 1372, 1373, 1386, 1387, 1401, 1402, 1416, 1417, 1431, 1432, 1446, 1447, 1461, 1462, 1477, 1478, 1492, 1493, 1508, 1509, 1524, 1525, 1540, 1541, 1556, 1557, 1572, 1573, 1589, 1590, 1606, 1607, 1623, 1624, 1640, 1641, 1657, 1658, 1674, 1675, 1692, 1693, 1710, 1711, 1728, 1729, 1746, 1747, 1765, 1766, 1783, 1784, 1802, 1803, 1821, 1822, 1840, 1841, 1860, 1861, 1879, 1880, 1899, 1900, 1919, 1920, 1939, 1940, 1960, 1961, 1980, 1981, 2001, 2002, 2022, 2023, 2044, 2045, 2065, 2066, 2087, 2088, 2109, 2110, 2131, 2132, 2154, 2155, 2176, 2177, 2199, 2200, 2222, 2223, 2246, 2247, 2269, 2270, 2293, 2294, 2318, 2319, 2342, 2343, 2367, 2368, 2392, 2393, 2417, 2418, 2442, 2443, 2468, 2469, 2494, 2495, 2520, 2521, 2547, 2548, 2574, 2575, 2601, 2602, 2628, 2629, 2656, 2657, 2684, 2685, 2712, 2713, 2741, 2742, 2770, 2771, 2799, 2800, 2828, 2829, 2858, 2859, 2888, 2889, 2919, 2920, 2949, 2950, 2981, 2982, 3012, 3013, 3044, 3045, 3076, 3077, 3108, 3109, 3141, 3142, 3174, 3175, 3201, 3207, 3208, 3241, 3242, 3275, 3276, 3310, 3311, 3345, 3346, 3380, 3381, 3416, 3417, 3452, 3453, 3488, 3489, 3525, 3526, 3562, 3563, 3599, 3600, 3627, 3637, 3638, 3652, 3676, 3677, 3678, 3714, 3715, 3727, 3754, 3755, 3777, 3793, 3794, 3802, 3833, 3834, 3840, 3874, 3875, 3877, 3914, 3915, 3916, 3956, 3957, 3965, 3997, 3998, 4002, 4039, 4040, 4041, 4082, 4083, 4090, 4125, 4126, 4127, 4168, 4169, 4177, 4212, 4213, 4215, 4257, 4258, 4265, 4302, 4303, 4304, 4347, 4348, 4352, 4393, 4394, 4402, 4439, 4440, 4442, 4486, 4487, 4490, 4533, 4534, 4540, 4581, 4582, 4590, 4629, 4630, 4640, 4678, 4679, 4680, 4727, 4728, 4730, 4777, 4778, 4780, 4827, 4828, 4830, 4878, 4879, 4880, 4930, 4931, 4940, 4982, 4983, 4990, 5034, 5035, 5040, 5087, 5088, 5090, 5141, 5142, 5144, 5195, 5196, 5202, 5250, 5251, 5252, 5305, 5306, 5315, 5361, 5362, 5365, 5417, 5418, 5419, 5474, 5475, 5477, 5532, 5533, 5540, 5590, 5591, 5595, 5649, 5650, 5652, 5709, 5710, 5715, 5769, 5770, 5777, 5830, 5831, 5833, 5891, 5892, 5895, 5953, 5954, 5958, 6016, 6017, 6021, 6079, 6080, 6083, 6143, 6144, 6146, 6208, 6209, 6215, 6274, 6275, 6277, 6340, 6341, 6346, 6407, 6408, 6409, 6474, 6475, 6477, 6542, 6543, 6547, 6611, 6612, 6615, 6681, 6682, 6685, 6751, 6752, 6760, 6822, 6823, 6827, 6894, 6895, 6898, 6967, 6968, 6973, 7040, 7041, 7048, 7115, 7116, 7123, 7189, 7190, 7198, 7265, 7266, 7274, 7342, 7343, 7349, 7419, 7420, 7424, 7497, 7498, 7499, 7576, 7577, 7587, 7656, 7657, 7662, 7737, 7738, 7740, 7818, 7819, 7825, 7901, 7902, 7913, 7984, 7985, 7988, 8068, 8069, 8075, 8153, 8154, 8163, 8239, 8240, 8251, 8326, 8327, 8339, 8414, 8415, 8426, 8502, 8503, 8514, 8592, 8593, 8614, 8682, 8683, 8689, 8774, 8775, 8866, 8867, 8960, 8961, 9054, 9055, 9150, 9151, 9246, 9247, 9343, 9344, 9442, 9443, 9541, 9542, 9642, 9643, 9743, 9744, 9846, 9847, 9950, 9951, 10008, 10055, 10056, 10058, 10161, 10162, 10164, 10268, 10269, 10271, 10376, 10377, 10383, 10485, 10486, 10489, 10596, 10597, 10601, 10707, 10708, 10709, 10820, 10821, 10822, 10934, 10935, 10939, 11049, 11050, 11051, 11166, 11167, 11173, 11283, 11284, 11285, 11402, 11403, 11411, 11522, 11523, 11526, 11644, 11645, 11649, 11767, 11768, 11774, 11891, 11892, 11899, 12016, 12017, 12024, 12142, 12143, 12150, 12270, 12271, 12275, 12400, 12401, 12413, 12530, 12531, 12538, 12662, 12663, 12664, 12796, 12797, 12813, 12931, 12932, 13067, 13068, 13205, 13206, 13344, 13345, 13484, 13485, 13626, 13627, 13770, 13771, 13915, 13916, 14062, 14063, 14210, 14211, 14360, 14361, 14511, 14512, 14664, 14665, 14818, 14819, 14974, 14975, 15132, 15133, 15292, 15293, 15453, 15454, 15616, 15617, 15780, 15781, 15946, 15947, 16114, 16115, 16284, 16285, 16456, 16457, 16629, 16630, 16804, 16805, 16981, 16982, 17160, 17161, 17341, 17342, 17524, 17525, 17708, 17709, 17895, 17896, 18084, 18085, 18274, 18275, 18467, 18468, 18661, 18662, 18858, 18859, 19057, 19058, 19257, 19258, 19460, 19461, 19665, 19666, 19873, 19874, 20082, 20083, 20294, 20295, 20507, 20508, 20723, 20724, 20942, 20943, 21162, 21163, 21385, 21386, 21611, 21612, 21838, 21839, 22069, 22070, 22301, 22302, 22536, 22537, 22773, 22774, 23013, 23014, 23256, 23257, 23501, 23502, 23749, 23750, 23999, 24000, 24252, 24253, 24507, 24508, 24765, 24766, 25026, 25027, 25290, 25291, 25557, 25558, 25826, 25827, 26098, 26099, 26373, 26374, 26651, 26652, 26932, 26933, 27215, 27216, 27502, 27503, 27792, 27793, 28085, 28086, 28381, 28382, 28680, 28681, 28982, 28983, 29287, 29288, 29596, 29597, 29908, 29909, 30223, 30224, 30541, 30542, 30863, 30864, 31188, 31189, 31517, 31518, 31849, 31850, 32184, 32185, 32524, 32525, 32866, 32867, 33213, 33214, 33562, 33563, 33916, 33917, 34273, 34274, 34635, 34636, 35000], "y": [34, 28, 29, 29, 29, 30, 30, 31, 31, 32, 32, 33, 33, 33, 28, 29, 29, 29, 30, 30, 30, 31, 31, 32, 32, 32, 28, 28, 29, 29, 29, 30, 30, 30, 31, 31, 31, 32, 32, 28, 28, 29, 29, 29, 29, 30, 30, 30, 31, 31, 31, 28, 28, 28, 29, 29, 29, 29, 30, 30, 30, 30, 31, 31, 28, 28, 28, 29, 29, 29, 29, 30, 30, 30, 30, 30, 28, 28, 28, 28, 29, 29, 29, 29, 29, 30, 30, 30, 30, 28, 28, 28, 28, 29, 29, 29, 29, 29, 30, 30, 30, 28, 28, 28, 28, 28, 29, 29, 29, 29, 29, 29, 30, 30, 28, 28, 28, 28, 28, 29, 29, 29, 29, 29, 29, 27, 28, 28, 28, 28, 28, 28, 29, 29, 29, 29, 29, 29, 29, 28, 28, 28, 28, 28, 29, 29, 29, 29, 29, 27, 28, 28, 28, 28, 28, 28, 29, 29, 29, 29, 27, 28, 28, 28, 28, 28, 28, 28, 29, 29, 29, 27, 28, 28, 28, 28, 28, 28, 28, 29, 29, 29, 27, 28, 28, 28, 28, 28, 28, 29, 29, 27, 28, 28, 28, 28, 28, 28, 29, 29, 27, 28, 28, 28, 28, 28, 28, 28, 28, 29, 27, 27, 28, 28, 28, 28, 28, 28, 28, 29, 27, 27, 28, 28, 28, 28, 28, 28, 28, 27, 27, 28, 28, 28, 28, 28, 28, 28, 27, 27, 28, 28, 28, 28, 28, 27, 27, 28, 28, 28, 28, 28, 28, 28, 27, 28, 28, 28, 28, 28, 28, 27, 27, 27, 28, 28, 28, 28, 28, 27, 27, 28, 28, 28, 28, 28, 27, 27, 28, 28, 28, 28, 28, 28, 27, 28, 28, 28, 28, 27, 27, 28, 28, 28, 28, 27, 27, 28, 28, 28, 28, 28, 27, 27, 27, 28, 28, 28, 28, 28, 27, 27, 28, 28, 28, 27, 27, 27, 28, 28, 28, 28, 28, 27, 27, 28, 28, 28, 27, 27, 27, 28, 28, 28, 28, 28, 27, 28, 28, 28, 28, 27, 27, 27, 28, 28, 28, 27, 27, 28, 28, 28, 27, 27, 28, 28, 28, 28, 27, 27, 28, 28, 28, 27, 27, 28, 28, 28, 27, 27, 27, 28, 28, 28, 27, 27, 27, 28, 28, 28, 27, 27, 27, 28, 28, 28, 27, 27, 27, 28, 28, 28, 27, 27, 27, 28, 28, 28, 27, 27, 28, 28, 27, 28, 28, 27, 27, 28, 28, 27, 27, 27, 28, 28, 28, 27, 27, 27, 28, 28, 28, 27, 27, 28, 27, 27, 27, 28, 28, 28, 27, 27, 27, 28, 28, 27, 27, 28, 27, 27, 27, 28, 28, 28, 27, 27, 27, 28, 27, 27, 28, 28, 28, 27, 27, 27, 28, 27, 27, 28, 28, 28, 27, 27, 27, 28, 27, 27, 28, 28, 28, 27, 27, 27, 28, 27, 27, 28, 27, 27, 28, 28, 27, 27, 27, 28, 27, 27, 28, 28, 27, 28, 28, 27, 27, 27, 28, 27, 27, 28, 27, 27, 28, 28, 28, 27, 27, 27, 28, 27, 27, 28, 27, 27, 28, 27, 27, 28, 28, 27, 27, 27, 28, 27, 27, 28, 27, 27, 28, 27, 27, 28, 27, 27, 28, 27, 27, 28, 27, 27, 27, 27, 27, 28, 27, 27, 27, 27, 27, 27, 27, 27, 27, 27, 27, 27, 27, 27, 27, 27, 27, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 47, 65, 65, 65, 65, 65, 65, 65, 65, 65, 65, 65, 65, 65, 65, 65, 65, 65, 65, 65, 65, 65, 65, 65, 65, 65, 64, 65, 65, 64, 65, 64, 65, 65, 65, 64, 65, 65, 64, 65, 65, 64, 65, 65, 64, 65, 65, 64, 65, 64, 65, 65, 65, 64, 65, 65, 64, 65, 64, 65, 65, 65, 64, 65, 65, 64, 65, 65, 64, 65, 65, 64, 65, 65, 64, 64, 64, 65, 65, 65, 64, 65, 65, 64, 65, 64, 65, 65, 65, 64, 65, 65, 64, 65, 65, 64, 64, 65, 64, 64, 64, 65, 64, 64, 65, 64, 64, 65, 64, 64, 65, 64, 64, 65, 64, 65, 64, 65, 65, 64, 65, 65, 64, 65, 65, 64, 64, 64, 65, 65, 65, 64, 65, 65, 64, 64, 65, 64, 65, 65, 64, 64, 64, 65, 65, 65, 64, 65, 65, 64, 64, 64, 65, 65, 65, 64, 65, 65, 64, 64, 65, 64, 64, 64, 65, 64, 64, 65, 64, 64, 65, 64, 64, 65, 64, 64, 65, 64, 64, 65, 64, 65, 64, 65, 65, 64, 64, 64, 65, 64, 64, 65, 65, 65, 64, 64, 64, 65, 65, 65, 64, 64, 64, 65, 65, 64, 65, 64, 65, 64, 64, 64, 65, 64, 64, 65, 64, 64, 65, 64, 64, 65, 65, 64, 65, 64, 64, 65, 64, 64, 65, 64, 64, 65, 64, 64, 65, 65, 64, 65, 64, 64, 65, 65, 65, 64, 64, 64, 65, 65, 64, 65, 64, 64, 65, 64, 64, 65, 64, 64, 65, 65, 64, 65, 65, 64, 65, 65, 64, 65, 64, 64, 65, 64, 64, 65, 64, 64, 65, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 114, 113, 113, 114, 114, 114, 113, 113, 113, 114, 113, 113, 114, 114, 114, 113, 114, 114, 113, 113, 113, 114, 113, 113, 114, 113, 114, 113, 114, 114, 113, 113, 113, 114, 113, 113, 114, 113, 113, 114, 113, 114, 113, 113, 113, 114, 113, 113, 114, 113, 113, 114, 113, 113, 114, 113, 113, 114, 113, 113, 114, 114, 113, 114, 113, 113, 114, 113, 114, 113, 113, 113, 114, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113, 113]}, {"x": [65, 66, 67, 68, 69, 70, 71, 72, 73, 74, 75, 76, 77, 78, 79, 80, 81, 82, 83, 84, 85, 86, 87, 88, 89, 90, 91, 92, 93, 94, 95, 96, 97, 98, 99, 100, 101, 102, 103, 104, 105, 106, 107, 108, 109, 110, 111, 112, 113, 114, 115, 116, 117, 118, 119, 120, 121, 122, 123, 124, 125, 126, 127, 128, 129, 130, 131, 132, 133, 134, 135, 136, 137, 138, 139, 140, 141, 142, 143, 144, 145, 146, 147, 148, 149, 150, 151, 152, 153, 154, 155, 156, 157, 158, 159, 160, 161, 162, 163, 164, 165, 166, 167, 168, 169, 170, 171, 172, 173, 174, 175, 176, 177, 178, 179, 180, 181, 182, 183, 184, 185, 186, 187, 188, 189, 190, 191, 192, 193, 194, 195, 196, 197, 198, 199, 200, 201, 202, 203, 204, 205, 206, 208, 209, 210, 211, 212, 213, 214, 215, 216, 217, 219, 220, 221, 222, 223, 224, 226, 227, 228, 229, 231, 232, 233, 234, 235, 236, 238, 239, 240, 241, 243, 244, 246, 247, 248, 249, 251, 252, 253, 254, 256, 257, 259, 260, 262, 263, 264, 265, 267, 268, 270, 271, 273, 274, 276, 277, 279, 280, 281, 282, 284, 285, 287, 288, 290, 291, 294, 295, 297, 298, 300, 301, 303, 304, 306, 307, 309, 310, 313, 314, 316, 317, 319, 320, 323, 324, 326, 327, 329, 330, 333, 334, 336, 337, 340, 341, 344, 345, 347, 348, 351, 352, 355, 356, 358, 359, 362, 363, 366, 367, 370, 371, 374, 375, 378, 379, 382, 383, 386, 387, 390, 391, 394, 395, 398, 399, 402, 403, 406, 407, 411, 412, 415, 416, 419, 420, 424, 425, 428, 429, 433, 434, 437, 438, 442, 443, 447, 448, 451, 452, 456, 457, 461, 462, 466, 467, 471, 472, 476, 477, 481, 482, 486, 487, 491, 492, 496, 497, 501, 502, 507, 508, 512, 513, 517, 518, 523, 524, 528, 529, 534, 535, 540, 541, 545, 546, 551, 552, 557, 558, 563, 564, 569, 570, 575, 576, 581, 582, 587, 588, 593, 594, 599, 600, 606, 607, 612, 613, 618, 619, 625, 626, 631, 632, 638, 639, 645, 646, 652, 653, 659, 660, 665, 666, 672, 673, 680, 681, 687, 688, 694, 695, 701, 702, 709, 710, 716, 717, 724, 725, 731, 732, 739, 740, 747, 748, 755, 756, 763, 764, 771, 772, 779, 780, 787, 788, 795, 796, 804, 805, 812, 813, 821, 822, 829, 830, 838, 839, 847, 848, 856, 857, 865, 866, 874, 875, 883, 884, 893, 894, 902, 903, 912, 913, 921, 922, 931, 932, 941, 942, 951, 952, 961, 962, 971, 972, 981, 982, 991, 992, 1002, 1003, 1012, 1013, 1023, 1024, 1034, 1035, 1045, 1046, 1056, 1057, 1067, 1068, 1078, 1079, 1089, 1090, 1101, 1102, 1112, 1113, 1124, 1125, 1136, 1137, 1148, 1149, 1160, 1161, 1172, 1173, 1185, 1186, 1197, 1198, 1201, 1210, 1211, 1223, 1224, 1235, 1236, 1248, 1249, 1262, 1263, 1275, 1276, 1288, 1289, 1302, 1303, 1316, 1317, 1330, 1331, 1344, 1345, 1358, 1359, 1372, 1373, 1386, 1387, 1401, 1402, 1416, 1417, 1431, 1432, 1446, 1447, 1461, 1462, 1477, 1478, 1492, 1493, 1508, 1509, 1524, 1525, 1540, 1541, 1556, 1557, 1572, 1573, 1589, 1590, 1606, 1607, 1623, 1624, 1640, 1641, 1657, 1658, 1674, 1675, 1692, 1693, 1710, 1711, 1728, 1729, 1746, 1747, 1765, 1766, 1783, 1784, 1802, 1803, 1821, 1822, 1840, 1841, 1860, 1861, 1879, 1880, 1899, 1900, 1919, 1920, 1939, 1940, 1960, 1961, 1980, 1981, 2001, 2002, 2022, 2023, 2044, 2045, 2065, 2066, 2087, 2088, 2109, 2110, 2131, 2132, 2154, 2155, 2176, 2177, 2199, 2200, 2222, 2223, 2246, 2247, 2269, 2270, 2293, 2294, 2318, 2319, 2342, 2343, 2367, 2368, 2392, 2393, 2417, 2418, 2442, 2443, 2468, 2469, 2494, 2495, 2520, 2521, 2547, 2548, 2574, 2575, 2601, 2602, 2628, 2629, 2656, 2657, 2684, 2685, 2712, 2713, 2741, 2742, 2770, 2771, 2799, 2800, 2828, 2829, 2858, 2859, 2888, 2889, 2919, 2920, 2949, 2950, 2981, 2982, 3012, 3013, 3044, 3045, 3076, 3077, 3108, 3109, 3141, 3142, 3174, 3175, 3201, 3207, 3208, 3241, 3242, 3275, 3276, 3310, 3311, 3345, 3346, 3380, 3381, 3416, 3417, 3452, 3453, 3488, 3489, 3525, 3526, 3562, 3563, 3599, 3600, 3637, 3638, 3676, 3677, 3714, 3715, 3754, 3755, 3793, 3794, 3833, 3834, 3874, 3875, 3914, 3915, 3956, 3957, 3997, 3998, 4039, 4040, 4082, 4083, 4125, 4126, 4168, 4169, 4212, 4213, 4257, 4258, 4302, 4303, 4347, 4348, 4393, 4394, 4439, 4440, 4486, 4487, 4533, 4534, 4581, 4582, 4629, 4630, 4678, 4679, 4727, 4728, 4777, 4778, 4827, 4828, 4878, 4879, 4930, 4931, 4982, 4983, 5034, 5035, 5087, 5088, 5141, 5142, 5195, 5196, 5250, 5251, 5305, 5306, 5361, 5362, 5417, 5418, 5474, 5475, 5532, 5533, 5590, 5591, 5649, 5650, 5709, 5710, 5769, 5770, 5830, 5831, 5891, 5892, 5953, 5954, 6016, 6017, 6079, 6080, 6143, 6144, 6208, 6209, 6274, 6275, 6340, 6341, 6407, 6408, 6474, 6475, 6542, 6543, 6611, 6612, 6681, 6682, 6751, 6752, 6822, 6823, 6894, 6895, 6967, 6968, 7040, 7041, 7115, 7116, 7189, 7190, 7265, 7266, 7342, 7343, 7419, 7420, 7497, 7498, 7576, 7577, 7656, 7657, 7737, 7738, 7818, 7819, 7901, 7902, 7984, 7985, 8068, 8069, 8153, 8154, 8239, 8240, 8326, 8327, 8414, 8415, 8502, 8503, 8592, 8593, 8682, 8683, 8774, 8775, 8866, 8867, 8960, 8961, 9054, 9055, 9150, 9151, 9246, 9247, 9343, 9344, 9442, 9443, 9541, 9542, 9642, 9643, 9743, 9744, 9846, 9847, 9950, 9951, 10001, 10055, 10056, 10161, 10162, 10268, 10269, 10376, 10377, 10485, 10486, 10596, 10597, 10707, 10708, 10820, 10821, 10934, 10935, 11049, 11050, 11166, 11167, 11283, 11284, 11402, 11403, 11522, 11523, 11644, 11645, 11767, 11768, 11891, 11892, 12016, 12017, 12142, 12143, 12270, 12271, 12400, 12401, 12530, 12531, 12662, 12663, 12796, 12797, 12931, 12932, 13067, 13068, 13205, 13206, 13344, 13345, 13484, 13485, 13626, 13627, 13770, 13771, 13915, 13916, 14062, 14063, 14210, 14211, 14360, 14361, 14511, 14512, 14664, 14665, 14818, 14819, 14974, 14975, 15132, 15133, 15292, 15293, 15453, 15454, 15616, 15617, 15780, 15781, 15946, 15947, 16114, 16115, 16284, 16285, 16456, 16457, 16629, 16630, 16804, 16805, 16981, 16982, 17160, 17161, 17341, 17342, 17524, 17525, 17708, 17709, 17895, 17896, 18084, 18085, 18274, 18275, 18467, 18468, 18661, 18662, 18858, 18859, 19057, 19058, 19257, 19258, 19460, 19461, 19665, 19666, 19873, 19874, 20082, 20083, 20294, 20295, 20507, 20508, 20723, 20724, 20942, 20943, 21162, 21163, 21385, 21386, 21611, 21612, 21838, 21839, 22069, 22070, 22301, 22302, 22536, 22537, 22773, 22774, 23013, 23014, 23256, 23257, 23501, 23502, 23749, 23750, 23999, 24000, 24252, 24253, 24507, 24508, 24765, 24766, 25026, 25027, 25290, 25291, 25557, 25558, 25826, 25827, 26098, 26099, 26373, 26374, 26651, 26652, 26932, 26933, 27215, 27216, 27502, 27503, 27792, 27793, 28085, 28086, 28381, 28382, 28680, 28681, 28982, 28983, 29287, 29288, 29596, 29597, 29908, 29909, 30223, 30224, 30541, 30542, 30863, 30864, 31188, 31189, 31517, 31518, 31849, 31850, 32184, 32185, 32524, 32525, 32866, 32867, 33213, 33214, 33562, 33563, 33916, 33917, 34273, 34274, 34635, 34636, 35000], "y": [64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 160, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250, 250]}], "mostly_tested": {"lot_size": 65, "lot_sizes": 63, "sample_size": 64}, "least_prior_risk": {"risk": 0.9090909090909092, "lot_size": 65}}');



SELECT pg_catalog.setval('public.accounts_authority_id_seq', 1, true);



SELECT pg_catalog.setval('public.audit_entry_id_seq', 73, true);



SELECT pg_catalog.setval('public.auth_group_id_seq', 1, false);



SELECT pg_catalog.setval('public.auth_group_permissions_id_seq', 1, false);



SELECT pg_catalog.setval('public.auth_permission_id_seq', 120, true);



SELECT pg_catalog.setval('public.axes_accessattempt_id_seq', 1, false);



SELECT pg_catalog.setval('public.axes_accessfailurelog_id_seq', 1, false);



SELECT pg_catalog.setval('public.axes_accesslog_id_seq', 1, false);



SELECT pg_catalog.setval('public.campaigns_job_id_seq', 1, false);



SELECT pg_catalog.setval('public.campaigns_member_id_seq', 2, true);



SELECT pg_catalog.setval('public.django_admin_log_id_seq', 1, false);



SELECT pg_catalog.setval('public.django_content_type_id_seq', 30, true);



SELECT pg_catalog.setval('public.django_migrations_id_seq', 51, true);



SELECT pg_catalog.setval('public.idempotency_answeredrequest_id_seq', 31, true);



SELECT pg_catalog.setval('public.lots_drawnitem_id_seq', 192, true);



SELECT pg_catalog.setval('public.lots_lot_redraw_of_id_seq', 1, true);



SELECT pg_catalog.setval('public.lots_overlap_id_seq', 6, true);



SELECT pg_catalog.setval('public.lots_stagedraw_id_seq', 6, true);



SELECT pg_catalog.setval('public.tables_planrow_id_seq', 12, true);



ALTER TABLE ONLY public.accounts_authority
    ADD CONSTRAINT accounts_authority_code_key UNIQUE (code);



ALTER TABLE ONLY public.accounts_authority
    ADD CONSTRAINT accounts_authority_pkey PRIMARY KEY (id);



ALTER TABLE ONLY public.accounts_identity
    ADD CONSTRAINT accounts_identity_pkey PRIMARY KEY (id);



ALTER TABLE ONLY public.accounts_identity
    ADD CONSTRAINT accounts_identity_user_id_key UNIQUE (user_id);



ALTER TABLE ONLY public.accounts_secondfactor
    ADD CONSTRAINT accounts_secondfactor_pkey PRIMARY KEY (id);



ALTER TABLE ONLY public.accounts_secondfactor
    ADD CONSTRAINT accounts_secondfactor_user_id_key UNIQUE (user_id);



ALTER TABLE ONLY public.accounts_token
    ADD CONSTRAINT accounts_token_digest_key UNIQUE (digest);



ALTER TABLE ONLY public.accounts_token
    ADD CONSTRAINT accounts_token_pkey PRIMARY KEY (id);



ALTER TABLE ONLY public.accounts_user
    ADD CONSTRAINT accounts_user_pkey PRIMARY KEY (id);



ALTER TABLE ONLY public.accounts_user
    ADD CONSTRAINT accounts_user_username_key UNIQUE (username);



ALTER TABLE ONLY public.audit_entry
    ADD CONSTRAINT audit_entry_pkey PRIMARY KEY (id);



ALTER TABLE ONLY public.auth_group
    ADD CONSTRAINT auth_group_name_key UNIQUE (name);



ALTER TABLE ONLY public.auth_group_permissions
    ADD CONSTRAINT auth_group_permissions_group_id_permission_id_0cd325b0_uniq UNIQUE (group_id, permission_id);



ALTER TABLE ONLY public.auth_group_permissions
    ADD CONSTRAINT auth_group_permissions_pkey PRIMARY KEY (id);



ALTER TABLE ONLY public.auth_group
    ADD CONSTRAINT auth_group_pkey PRIMARY KEY (id);



ALTER TABLE ONLY public.auth_permission
    ADD CONSTRAINT auth_permission_content_type_id_codename_01ab375a_uniq UNIQUE (content_type_id, codename);



ALTER TABLE ONLY public.auth_permission
    ADD CONSTRAINT auth_permission_pkey PRIMARY KEY (id);



ALTER TABLE ONLY public.axes_accessattempt
    ADD CONSTRAINT axes_accessattempt_pkey PRIMARY KEY (id);



ALTER TABLE ONLY public.axes_accessattempt
    ADD CONSTRAINT axes_accessattempt_username_ip_address_user_agent_8ea22282_uniq UNIQUE (username, ip_address, user_agent);



ALTER TABLE ONLY public.axes_accessattemptexpiration
    ADD CONSTRAINT axes_accessattemptexpiration_pkey PRIMARY KEY (access_attempt_id);



ALTER TABLE ONLY public.axes_accessfailurelog
    ADD CONSTRAINT axes_accessfailurelog_pkey PRIMARY KEY (id);



ALTER TABLE ONLY public.axes_accesslog
    ADD CONSTRAINT axes_accesslog_pkey PRIMARY KEY (id);



ALTER TABLE ONLY public.campaigns_campaign
    ADD CONSTRAINT campaign_name_is_unique UNIQUE (authority_id, name);



ALTER TABLE ONLY public.campaigns_campaign
    ADD CONSTRAINT campaigns_campaign_pkey PRIMARY KEY (id);



ALTER TABLE ONLY public.campaigns_job
    ADD CONSTRAINT campaigns_job_pkey PRIMARY KEY (id);



ALTER TABLE ONLY public.campaigns_member
    ADD CONSTRAINT campaigns_member_pkey PRIMARY KEY (id);



ALTER TABLE ONLY public.django_admin_log
    ADD CONSTRAINT django_admin_log_pkey PRIMARY KEY (id);



ALTER TABLE ONLY public.django_content_type
    ADD CONSTRAINT django_content_type_app_label_model_76bd3d3b_uniq UNIQUE (app_label, model);



ALTER TABLE ONLY public.django_content_type
    ADD CONSTRAINT django_content_type_pkey PRIMARY KEY (id);



ALTER TABLE ONLY public.django_migrations
    ADD CONSTRAINT django_migrations_pkey PRIMARY KEY (id);



ALTER TABLE ONLY public.django_session
    ADD CONSTRAINT django_session_pkey PRIMARY KEY (session_key);



ALTER TABLE ONLY public.idempotency_answeredrequest
    ADD CONSTRAINT idempotency_answeredrequest_pkey PRIMARY KEY (id);



ALTER TABLE ONLY public.lots_drawnitem
    ADD CONSTRAINT item_is_drawn_once UNIQUE (lot_id, identifier);



ALTER TABLE ONLY public.idempotency_answeredrequest
    ADD CONSTRAINT key_is_used_once UNIQUE (user_id, key);



ALTER TABLE ONLY public.audit_entry
    ADD CONSTRAINT log_never_forks UNIQUE (log, sequence);



ALTER TABLE ONLY public.lots_lot
    ADD CONSTRAINT lot_order_is_unique UNIQUE (authority_id, sequence);



ALTER TABLE ONLY public.lots_appliedplan
    ADD CONSTRAINT lots_application_entry_id_key UNIQUE (entry_id);



ALTER TABLE ONLY public.lots_appliedplan
    ADD CONSTRAINT lots_application_pkey PRIMARY KEY (lot_id);



ALTER TABLE ONLY public.lots_correction
    ADD CONSTRAINT lots_correction_pkey PRIMARY KEY (id);



ALTER TABLE ONLY public.lots_correction
    ADD CONSTRAINT lots_correction_proposed_entry_id_key UNIQUE (proposed_entry_id);



ALTER TABLE ONLY public.lots_correction
    ADD CONSTRAINT lots_correction_settled_entry_id_key UNIQUE (settled_entry_id);



ALTER TABLE ONLY public.lots_drawnitem
    ADD CONSTRAINT lots_drawnitem_pkey PRIMARY KEY (id);



ALTER TABLE ONLY public.lots_item
    ADD CONSTRAINT lots_item_pkey PRIMARY KEY (lot_id, identifier);



ALTER TABLE ONLY public.lots_lot
    ADD CONSTRAINT lots_lot_pkey PRIMARY KEY (id);



ALTER TABLE ONLY public.lots_lot_redraw_of
    ADD CONSTRAINT lots_lot_redraw_of_from_lot_id_to_lot_id_2391ac3c_uniq UNIQUE (from_lot_id, to_lot_id);



ALTER TABLE ONLY public.lots_lot_redraw_of
    ADD CONSTRAINT lots_lot_redraw_of_pkey PRIMARY KEY (id);



ALTER TABLE ONLY public.lots_overlap
    ADD CONSTRAINT lots_overlap_pkey PRIMARY KEY (id);



ALTER TABLE ONLY public.lots_stagedraw
    ADD CONSTRAINT lots_stagedraw_entry_id_key UNIQUE (entry_id);



ALTER TABLE ONLY public.lots_stagedraw
    ADD CONSTRAINT lots_stagedraw_pkey PRIMARY KEY (id);



ALTER TABLE ONLY public.campaigns_member
    ADD CONSTRAINT member_is_unique UNIQUE (campaign_id, reference);



ALTER TABLE ONLY public.accounts_identity
    ADD CONSTRAINT one_user_for_an_identity UNIQUE (issuer, subject);



ALTER TABLE ONLY public.lots_overlap
    ADD CONSTRAINT overlap_is_unique UNIQUE (lot_id, other_id);



ALTER TABLE ONLY public.lots_drawnitem
    ADD CONSTRAINT position_is_unique UNIQUE (lot_id, "position");



ALTER TABLE ONLY public.lots_lot
    ADD CONSTRAINT reference_is_unique UNIQUE (authority_id, reference);



ALTER TABLE ONLY public.tables_planrow
    ADD CONSTRAINT row_start_is_unique UNIQUE (table_id, first);



ALTER TABLE ONLY public.schemes_scheme
    ADD CONSTRAINT scheme_version_is_unique UNIQUE (authority_id, name, version);



ALTER TABLE ONLY public.schemes_scheme
    ADD CONSTRAINT schemes_scheme_pkey PRIMARY KEY (id);



ALTER TABLE ONLY public.lots_stagedraw
    ADD CONSTRAINT stage_is_drawn_once UNIQUE (lot_id, stage);



ALTER TABLE ONLY public.tables_plantable
    ADD CONSTRAINT table_version_is_unique UNIQUE (name, version);



ALTER TABLE ONLY public.tables_planrow
    ADD CONSTRAINT tables_planrow_pkey PRIMARY KEY (id);



ALTER TABLE ONLY public.tables_plantable
    ADD CONSTRAINT tables_plantable_pkey PRIMARY KEY (id);



ALTER TABLE ONLY public.tables_plantable
    ADD CONSTRAINT tables_plantable_sequence_key UNIQUE (sequence);



ALTER TABLE ONLY public.tables_review
    ADD CONSTRAINT tables_review_pkey PRIMARY KEY (table_id);



CREATE INDEX accounts_authority_code_6aa482dc_like ON public.accounts_authority USING btree (code varchar_pattern_ops);



CREATE INDEX accounts_token_digest_0eb24d7b_like ON public.accounts_token USING btree (digest varchar_pattern_ops);



CREATE INDEX accounts_token_user_id_82a3a2c8 ON public.accounts_token USING btree (user_id);



CREATE INDEX accounts_user_authority_id_a2a8457b ON public.accounts_user USING btree (authority_id);



CREATE INDEX accounts_user_username_6088629e_like ON public.accounts_user USING btree (username varchar_pattern_ops);



CREATE INDEX auth_group_name_a6ea08ec_like ON public.auth_group USING btree (name varchar_pattern_ops);



CREATE INDEX auth_group_permissions_group_id_b120cbf9 ON public.auth_group_permissions USING btree (group_id);



CREATE INDEX auth_group_permissions_permission_id_84c5c92e ON public.auth_group_permissions USING btree (permission_id);



CREATE INDEX auth_permission_content_type_id_2f476e4b ON public.auth_permission USING btree (content_type_id);



CREATE INDEX axes_accessattempt_ip_address_10922d9c ON public.axes_accessattempt USING btree (ip_address);



CREATE INDEX axes_accessattempt_user_agent_ad89678b ON public.axes_accessattempt USING btree (user_agent);



CREATE INDEX axes_accessattempt_user_agent_ad89678b_like ON public.axes_accessattempt USING btree (user_agent varchar_pattern_ops);



CREATE INDEX axes_accessattempt_username_3f2d4ca0 ON public.axes_accessattempt USING btree (username);



CREATE INDEX axes_accessattempt_username_3f2d4ca0_like ON public.axes_accessattempt USING btree (username varchar_pattern_ops);



CREATE INDEX axes_accessfailurelog_ip_address_2e9f5a7f ON public.axes_accessfailurelog USING btree (ip_address);



CREATE INDEX axes_accessfailurelog_user_agent_ea145dda ON public.axes_accessfailurelog USING btree (user_agent);



CREATE INDEX axes_accessfailurelog_user_agent_ea145dda_like ON public.axes_accessfailurelog USING btree (user_agent varchar_pattern_ops);



CREATE INDEX axes_accessfailurelog_username_a8b7e8a4 ON public.axes_accessfailurelog USING btree (username);



CREATE INDEX axes_accessfailurelog_username_a8b7e8a4_like ON public.axes_accessfailurelog USING btree (username varchar_pattern_ops);



CREATE INDEX axes_accesslog_ip_address_86b417e5 ON public.axes_accesslog USING btree (ip_address);



CREATE INDEX axes_accesslog_user_agent_0e659004 ON public.axes_accesslog USING btree (user_agent);



CREATE INDEX axes_accesslog_user_agent_0e659004_like ON public.axes_accesslog USING btree (user_agent varchar_pattern_ops);



CREATE INDEX axes_accesslog_username_df93064b ON public.axes_accesslog USING btree (username);



CREATE INDEX axes_accesslog_username_df93064b_like ON public.axes_accesslog USING btree (username varchar_pattern_ops);



CREATE INDEX campaigns_job_member_id_5f5cb646 ON public.campaigns_job USING btree (member_id);



CREATE INDEX campaigns_member_lot_id_83b211c7 ON public.campaigns_member USING btree (lot_id);



CREATE INDEX django_admin_log_content_type_id_c4bce8eb ON public.django_admin_log USING btree (content_type_id);



CREATE INDEX django_admin_log_user_id_c564eba6 ON public.django_admin_log USING btree (user_id);



CREATE INDEX django_session_expire_date_a5c62663 ON public.django_session USING btree (expire_date);



CREATE INDEX django_session_session_key_c0390e0f_like ON public.django_session USING btree (session_key varchar_pattern_ops);



CREATE INDEX entry_by_action ON public.audit_entry USING btree (log, action, sequence);



CREATE INDEX entry_by_actor ON public.audit_entry USING btree (log, actor, sequence);



CREATE INDEX entry_by_actor_id ON public.audit_entry USING btree (log, actor_id, sequence);



CREATE INDEX entry_by_at ON public.audit_entry USING btree (log, at, sequence);



CREATE INDEX entry_by_lot ON public.audit_entry USING btree (log, lot, sequence);



CREATE INDEX entry_by_table ON public.audit_entry USING btree (log, "table", sequence);



CREATE INDEX item_by_bare_number ON public.lots_item USING btree (ltrim(replace(replace(replace((identifier)::text, '-'::text, ''::text), '.'::text, ''::text), '/'::text, ''::text), '0'::text));



CREATE INDEX job_in_order ON public.campaigns_job USING btree (campaign_id, id);



CREATE INDEX lot_by_instrument ON public.lots_lot USING btree (authority_id, instrument, sequence);



CREATE INDEX lot_by_manufacturer ON public.lots_lot USING btree (authority_id, manufacturer, sequence);



CREATE INDEX lot_by_model ON public.lots_lot USING btree (authority_id, model, sequence);



CREATE INDEX lot_by_official_key ON public.lots_lot USING btree (authority_id, official_key);



CREATE INDEX lot_by_owner ON public.lots_lot USING btree (authority_id, owner, sequence);



CREATE INDEX lot_by_registered_at ON public.lots_lot USING btree (authority_id, registered_at);



CREATE INDEX lot_by_size ON public.lots_lot USING btree (authority_id, COALESCE(item_count, stated_size, 0), sequence);



CREATE INDEX lot_by_state ON public.lots_lot USING btree (authority_id, state, sequence);



CREATE INDEX lot_by_valid_until ON public.lots_lot USING btree (authority_id, valid_until, sequence);



CREATE INDEX lots_application_table_id_f549f916 ON public.lots_appliedplan USING btree (table_id);



CREATE INDEX lots_appliedplan_scheme_id_30d8fbaf ON public.lots_appliedplan USING btree (scheme_id);



CREATE INDEX lots_correction_lot_id_f568d769 ON public.lots_correction USING btree (lot_id);



CREATE INDEX lots_correction_proposer_id_dc2975fe ON public.lots_correction USING btree (proposer_id);



CREATE INDEX lots_lot_closing_entry_id_e737c157 ON public.lots_lot USING btree (closing_entry_id);



CREATE INDEX lots_lot_previous_lot_id_350f86cb ON public.lots_lot USING btree (previous_lot_id);



CREATE INDEX lots_lot_redraw_of_from_lot_id_4565143f ON public.lots_lot_redraw_of USING btree (from_lot_id);



CREATE INDEX lots_lot_redraw_of_to_lot_id_a266b4f0 ON public.lots_lot_redraw_of USING btree (to_lot_id);



CREATE INDEX lots_overlap_other_id_68dc8e83 ON public.lots_overlap USING btree (other_id);



CREATE UNIQUE INDEX one_pending_correction ON public.lots_correction USING btree (lot_id) WHERE ((state)::text = 'pending'::text);



CREATE UNIQUE INDEX one_scheme_version_in_force ON public.schemes_scheme USING btree (authority_id, name) WHERE ((state)::text = 'approved'::text);



CREATE UNIQUE INDEX one_version_in_force ON public.tables_plantable USING btree (name) WHERE ((state)::text = 'approved'::text);



CREATE INDEX schemes_scheme_proposer_id_0e07dbf0 ON public.schemes_scheme USING btree (proposer_id);



CREATE INDEX schemes_scheme_reviewer_id_4f3ee2d3 ON public.schemes_scheme USING btree (reviewer_id);



CREATE INDEX table_by_criterion ON public.tables_plantable USING btree (lq_percent, risk_limit_percent, prior_a, prior_b);



CREATE INDEX tables_plantable_author_id_811c40f2 ON public.tables_plantable USING btree (author_id);



CREATE INDEX tables_plantable_reviewer_id_2f90f7a5 ON public.tables_plantable USING btree (reviewer_id);



CREATE TRIGGER entry_no_delete BEFORE DELETE ON public.audit_entry FOR EACH ROW EXECUTE FUNCTION public.entry_no_delete();



CREATE TRIGGER entry_no_truncate BEFORE TRUNCATE ON public.audit_entry FOR EACH STATEMENT EXECUTE FUNCTION public.entry_no_truncate();



CREATE TRIGGER entry_no_update BEFORE UPDATE ON public.audit_entry FOR EACH ROW EXECUTE FUNCTION public.entry_no_update();



CREATE TRIGGER planrow_no_delete AFTER DELETE ON public.tables_planrow REFERENCING OLD TABLE AS changed FOR EACH STATEMENT EXECUTE FUNCTION public.planrow_no_delete();



CREATE TRIGGER planrow_no_insert AFTER INSERT ON public.tables_planrow REFERENCING NEW TABLE AS changed FOR EACH STATEMENT EXECUTE FUNCTION public.planrow_no_insert();



CREATE TRIGGER planrow_no_truncate BEFORE TRUNCATE ON public.tables_planrow FOR EACH STATEMENT EXECUTE FUNCTION public.planrow_no_truncate();



CREATE TRIGGER planrow_no_update BEFORE UPDATE ON public.tables_planrow FOR EACH ROW EXECUTE FUNCTION public.planrow_no_update();



CREATE TRIGGER plantable_keeps_citation BEFORE UPDATE ON public.tables_plantable FOR EACH ROW EXECUTE FUNCTION public.plantable_keeps_citation();



CREATE TRIGGER plantable_no_delete BEFORE DELETE ON public.tables_plantable FOR EACH ROW EXECUTE FUNCTION public.plantable_no_delete();



CREATE TRIGGER plantable_no_truncate BEFORE TRUNCATE ON public.tables_plantable FOR EACH STATEMENT EXECUTE FUNCTION public.plantable_no_truncate();



CREATE TRIGGER plantable_no_update BEFORE UPDATE ON public.tables_plantable FOR EACH ROW EXECUTE FUNCTION public.plantable_no_update();



CREATE TRIGGER scheme_no_delete BEFORE DELETE ON public.schemes_scheme FOR EACH ROW EXECUTE FUNCTION public.scheme_no_delete();



CREATE TRIGGER scheme_no_insert BEFORE INSERT ON public.schemes_scheme FOR EACH ROW EXECUTE FUNCTION public.scheme_no_insert();



CREATE TRIGGER scheme_no_truncate BEFORE TRUNCATE ON public.schemes_scheme FOR EACH STATEMENT EXECUTE FUNCTION public.scheme_no_truncate();



CREATE TRIGGER scheme_no_update BEFORE UPDATE ON public.schemes_scheme FOR EACH ROW EXECUTE FUNCTION public.scheme_no_update();



ALTER TABLE ONLY public.accounts_identity
    ADD CONSTRAINT accounts_identity_user_id_f7ddf146_fk_accounts_user_id FOREIGN KEY (user_id) REFERENCES public.accounts_user(id) DEFERRABLE INITIALLY DEFERRED;



ALTER TABLE ONLY public.accounts_secondfactor
    ADD CONSTRAINT accounts_secondfactor_user_id_1e182b70_fk_accounts_user_id FOREIGN KEY (user_id) REFERENCES public.accounts_user(id) DEFERRABLE INITIALLY DEFERRED;



ALTER TABLE ONLY public.accounts_token
    ADD CONSTRAINT accounts_token_user_id_82a3a2c8_fk_accounts_user_id FOREIGN KEY (user_id) REFERENCES public.accounts_user(id) DEFERRABLE INITIALLY DEFERRED;



ALTER TABLE ONLY public.accounts_user
    ADD CONSTRAINT accounts_user_authority_id_a2a8457b_fk_accounts_authority_id FOREIGN KEY (authority_id) REFERENCES public.accounts_authority(id) DEFERRABLE INITIALLY DEFERRED;



ALTER TABLE ONLY public.auth_group_permissions
    ADD CONSTRAINT auth_group_permissio_permission_id_84c5c92e_fk_auth_perm FOREIGN KEY (permission_id) REFERENCES public.auth_permission(id) DEFERRABLE INITIALLY DEFERRED;



ALTER TABLE ONLY public.auth_group_permissions
    ADD CONSTRAINT auth_group_permissions_group_id_b120cbf9_fk_auth_group_id FOREIGN KEY (group_id) REFERENCES public.auth_group(id) DEFERRABLE INITIALLY DEFERRED;



ALTER TABLE ONLY public.auth_permission
    ADD CONSTRAINT auth_permission_content_type_id_2f476e4b_fk_django_co FOREIGN KEY (content_type_id) REFERENCES public.django_content_type(id) DEFERRABLE INITIALLY DEFERRED;



ALTER TABLE ONLY public.axes_accessattemptexpiration
    ADD CONSTRAINT axes_accessattemptex_access_attempt_id_6b73a47a_fk_axes_acce FOREIGN KEY (access_attempt_id) REFERENCES public.axes_accessattempt(id) DEFERRABLE INITIALLY DEFERRED;



ALTER TABLE ONLY public.campaigns_campaign
    ADD CONSTRAINT campaigns_campaign_authority_id_a0b9f54b_fk_accounts_ FOREIGN KEY (authority_id) REFERENCES public.accounts_authority(id) DEFERRABLE INITIALLY DEFERRED;



ALTER TABLE ONLY public.campaigns_job
    ADD CONSTRAINT campaigns_job_campaign_id_9b1c5fe6_fk_campaigns_campaign_id FOREIGN KEY (campaign_id) REFERENCES public.campaigns_campaign(id) DEFERRABLE INITIALLY DEFERRED;



ALTER TABLE ONLY public.campaigns_job
    ADD CONSTRAINT campaigns_job_inspector_id_0ff29c6e_fk_accounts_user_id FOREIGN KEY (inspector_id) REFERENCES public.accounts_user(id) DEFERRABLE INITIALLY DEFERRED;



ALTER TABLE ONLY public.campaigns_job
    ADD CONSTRAINT campaigns_job_member_id_5f5cb646_fk_campaigns_member_id FOREIGN KEY (member_id) REFERENCES public.campaigns_member(id) DEFERRABLE INITIALLY DEFERRED;



ALTER TABLE ONLY public.campaigns_member
    ADD CONSTRAINT campaigns_member_campaign_id_bd42e158_fk_campaigns_campaign_id FOREIGN KEY (campaign_id) REFERENCES public.campaigns_campaign(id) DEFERRABLE INITIALLY DEFERRED;



ALTER TABLE ONLY public.campaigns_member
    ADD CONSTRAINT campaigns_member_lot_id_83b211c7_fk_lots_lot_id FOREIGN KEY (lot_id) REFERENCES public.lots_lot(id) DEFERRABLE INITIALLY DEFERRED;



ALTER TABLE ONLY public.django_admin_log
    ADD CONSTRAINT django_admin_log_content_type_id_c4bce8eb_fk_django_co FOREIGN KEY (content_type_id) REFERENCES public.django_content_type(id) DEFERRABLE INITIALLY DEFERRED;



ALTER TABLE ONLY public.django_admin_log
    ADD CONSTRAINT django_admin_log_user_id_c564eba6_fk_accounts_user_id FOREIGN KEY (user_id) REFERENCES public.accounts_user(id) DEFERRABLE INITIALLY DEFERRED;



ALTER TABLE ONLY public.idempotency_answeredrequest
    ADD CONSTRAINT idempotency_answered_user_id_45ea8c95_fk_accounts_ FOREIGN KEY (user_id) REFERENCES public.accounts_user(id) DEFERRABLE INITIALLY DEFERRED;



ALTER TABLE ONLY public.lots_appliedplan
    ADD CONSTRAINT lots_application_entry_id_721dd46b_fk_audit_entry_id FOREIGN KEY (entry_id) REFERENCES public.audit_entry(id) DEFERRABLE INITIALLY DEFERRED;



ALTER TABLE ONLY public.lots_appliedplan
    ADD CONSTRAINT lots_application_lot_id_09a9a93b_fk_lots_lot_id FOREIGN KEY (lot_id) REFERENCES public.lots_lot(id) DEFERRABLE INITIALLY DEFERRED;



ALTER TABLE ONLY public.lots_appliedplan
    ADD CONSTRAINT lots_application_table_id_f549f916_fk_tables_plantable_id FOREIGN KEY (table_id) REFERENCES public.tables_plantable(id) DEFERRABLE INITIALLY DEFERRED;



ALTER TABLE ONLY public.lots_appliedplan
    ADD CONSTRAINT lots_appliedplan_scheme_id_30d8fbaf_fk_schemes_scheme_id FOREIGN KEY (scheme_id) REFERENCES public.schemes_scheme(id) DEFERRABLE INITIALLY DEFERRED;



ALTER TABLE ONLY public.lots_correction
    ADD CONSTRAINT lots_correction_lot_id_f568d769_fk_lots_lot_id FOREIGN KEY (lot_id) REFERENCES public.lots_lot(id) DEFERRABLE INITIALLY DEFERRED;



ALTER TABLE ONLY public.lots_correction
    ADD CONSTRAINT lots_correction_proposed_entry_id_bd3d5d91_fk_audit_entry_id FOREIGN KEY (proposed_entry_id) REFERENCES public.audit_entry(id) DEFERRABLE INITIALLY DEFERRED;



ALTER TABLE ONLY public.lots_correction
    ADD CONSTRAINT lots_correction_proposer_id_dc2975fe_fk_accounts_user_id FOREIGN KEY (proposer_id) REFERENCES public.accounts_user(id) DEFERRABLE INITIALLY DEFERRED;



ALTER TABLE ONLY public.lots_correction
    ADD CONSTRAINT lots_correction_settled_entry_id_0220cd0b_fk_audit_entry_id FOREIGN KEY (settled_entry_id) REFERENCES public.audit_entry(id) DEFERRABLE INITIALLY DEFERRED;



ALTER TABLE ONLY public.lots_drawnitem
    ADD CONSTRAINT lots_drawnitem_lot_id_29aae8c6_fk_lots_lot_id FOREIGN KEY (lot_id) REFERENCES public.lots_lot(id) DEFERRABLE INITIALLY DEFERRED;



ALTER TABLE ONLY public.lots_lot
    ADD CONSTRAINT lots_lot_authority_id_eaf75c9d_fk_accounts_authority_id FOREIGN KEY (authority_id) REFERENCES public.accounts_authority(id) DEFERRABLE INITIALLY DEFERRED;



ALTER TABLE ONLY public.lots_lot
    ADD CONSTRAINT lots_lot_closing_entry_id_e737c157_fk_audit_entry_id FOREIGN KEY (closing_entry_id) REFERENCES public.audit_entry(id) DEFERRABLE INITIALLY DEFERRED;



ALTER TABLE ONLY public.lots_lot
    ADD CONSTRAINT lots_lot_previous_lot_id_350f86cb_fk_lots_lot_id FOREIGN KEY (previous_lot_id) REFERENCES public.lots_lot(id) DEFERRABLE INITIALLY DEFERRED;



ALTER TABLE ONLY public.lots_lot_redraw_of
    ADD CONSTRAINT lots_lot_redraw_of_from_lot_id_4565143f_fk_lots_lot_id FOREIGN KEY (from_lot_id) REFERENCES public.lots_lot(id) DEFERRABLE INITIALLY DEFERRED;



ALTER TABLE ONLY public.lots_lot_redraw_of
    ADD CONSTRAINT lots_lot_redraw_of_to_lot_id_a266b4f0_fk_lots_lot_id FOREIGN KEY (to_lot_id) REFERENCES public.lots_lot(id) DEFERRABLE INITIALLY DEFERRED;



ALTER TABLE ONLY public.lots_overlap
    ADD CONSTRAINT lots_overlap_lot_id_6e4bac42_fk_lots_lot_id FOREIGN KEY (lot_id) REFERENCES public.lots_lot(id) DEFERRABLE INITIALLY DEFERRED;



ALTER TABLE ONLY public.lots_overlap
    ADD CONSTRAINT lots_overlap_other_id_68dc8e83_fk_lots_lot_id FOREIGN KEY (other_id) REFERENCES public.lots_lot(id) DEFERRABLE INITIALLY DEFERRED;



ALTER TABLE ONLY public.lots_stagedraw
    ADD CONSTRAINT lots_stagedraw_entry_id_19b57910_fk_audit_entry_id FOREIGN KEY (entry_id) REFERENCES public.audit_entry(id) DEFERRABLE INITIALLY DEFERRED;



ALTER TABLE ONLY public.lots_stagedraw
    ADD CONSTRAINT lots_stagedraw_lot_id_5ab52c85_fk_lots_lot_id FOREIGN KEY (lot_id) REFERENCES public.lots_lot(id) DEFERRABLE INITIALLY DEFERRED;



ALTER TABLE ONLY public.schemes_scheme
    ADD CONSTRAINT schemes_scheme_authority_id_a650f252_fk_accounts_authority_id FOREIGN KEY (authority_id) REFERENCES public.accounts_authority(id) DEFERRABLE INITIALLY DEFERRED;



ALTER TABLE ONLY public.schemes_scheme
    ADD CONSTRAINT schemes_scheme_proposer_id_0e07dbf0_fk_accounts_user_id FOREIGN KEY (proposer_id) REFERENCES public.accounts_user(id) DEFERRABLE INITIALLY DEFERRED;



ALTER TABLE ONLY public.schemes_scheme
    ADD CONSTRAINT schemes_scheme_reviewer_id_4f3ee2d3_fk_accounts_user_id FOREIGN KEY (reviewer_id) REFERENCES public.accounts_user(id) DEFERRABLE INITIALLY DEFERRED;



ALTER TABLE ONLY public.tables_planrow
    ADD CONSTRAINT tables_planrow_table_id_0ae3274d_fk_tables_plantable_id FOREIGN KEY (table_id) REFERENCES public.tables_plantable(id) DEFERRABLE INITIALLY DEFERRED;



ALTER TABLE ONLY public.tables_plantable
    ADD CONSTRAINT tables_plantable_author_id_811c40f2_fk_accounts_user_id FOREIGN KEY (author_id) REFERENCES public.accounts_user(id) DEFERRABLE INITIALLY DEFERRED;



ALTER TABLE ONLY public.tables_plantable
    ADD CONSTRAINT tables_plantable_reviewer_id_2f90f7a5_fk_accounts_user_id FOREIGN KEY (reviewer_id) REFERENCES public.accounts_user(id) DEFERRABLE INITIALLY DEFERRED;



ALTER TABLE ONLY public.tables_review
    ADD CONSTRAINT tables_review_table_id_bb1b23d9_fk_tables_plantable_id FOREIGN KEY (table_id) REFERENCES public.tables_plantable(id) DEFERRABLE INITIALLY DEFERRED;




