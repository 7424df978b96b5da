"""Every page of the admin."""

from collections.abc import Callable
from typing import Any

from django.contrib.admin import AdminSite
from django.db.models import Model

from plancatalog.accounts.models import Authority, User
from plancatalog.admin import audit, calculator, home, statistics
from plancatalog.admin.campaigns import intake, steps
from plancatalog.admin.campaigns import pages as campaigns
from plancatalog.admin.listing import ListPage
from plancatalog.admin.lots.listing import LotListPage
from plancatalog.admin.lots.routes import lot_routes
from plancatalog.admin.people import (
    authorities,
    identities,
    passwords,
    second_factors,
    sign_in,
    tokens,
    users,
)
from plancatalog.admin.people.languages import SetReportLanguage
from plancatalog.admin.people.letterhead import SetLetterhead
from plancatalog.admin.schemes import pages as schemes
from plancatalog.admin.schemes.proposal import ProposeScheme
from plancatalog.admin.tables import charts, decisions, proposal, review
from plancatalog.admin.tables.joint_approval import ApproveSeveral
from plancatalog.admin.tables.listing import TableListPage
from plancatalog.campaigns.models import Campaign
from plancatalog.lots.models import Lot
from plancatalog.schemes.models import Scheme
from plancatalog.tables.models import PlanTable

LIST_PAGES: dict[type[Model], type[ListPage]] = {
    PlanTable: TableListPage,
    Scheme: schemes.SchemeListPage,
    Lot: LotListPage,
    Campaign: campaigns.CampaignListPage,
    User: users.UserListPage,
    Authority: authorities.AuthorityListPage,
}

_TABLE = "tables/<uuid:id>/"
_SCHEME = "schemes/<uuid:id>/"
_CAMPAIGN = "campaigns/<uuid:id>/"
_USER = "users/<uuid:id>/"
_AUTHORITY = "authorities/<slug:code>/"
_FACTOR = "sign-in/second-factor/"


def routes(site: AdminSite) -> list[tuple[str, Callable[..., Any], str]]:
    def listing(model: type[Model]) -> Callable[..., Any]:
        return site.get_model_admin(model).changelist_view

    return [
        ("", home.Home.as_view(), "index"),
        ("tables/", listing(PlanTable), "tables"),
        ("tables/compute/", proposal.ComputeTable.as_view(), "table_compute"),
        ("tables/upload/", proposal.UploadTable.as_view(), "table_upload"),
        ("tables/from-plan/", proposal.ProposePlan.as_view(), "table_from_plan"),
        ("tables/approve/", ApproveSeveral.as_view(), "tables_approve"),
        (_TABLE, review.TablePage.as_view(), "table"),
        (f"{_TABLE}approve/", decisions.Approve.as_view(), "table_approve"),
        (f"{_TABLE}reject/", decisions.Reject.as_view(), "table_reject"),
        (f"{_TABLE}withdraw/", decisions.Withdraw.as_view(), "table_withdraw"),
        (f"{_TABLE}charts/<slug:name>.png", charts.chart, "table_chart"),
        (f"{_TABLE}export.<slug:file_format>", review.export, "table_export"),
        ("schemes/", listing(Scheme), "schemes"),
        ("schemes/propose/", ProposeScheme.as_view(), "scheme_propose"),
        (_SCHEME, schemes.SchemePage.as_view(), "scheme"),
        (f"{_SCHEME}approve/", schemes.ApproveScheme.as_view(), "scheme_approve"),
        (f"{_SCHEME}reject/", schemes.RejectScheme.as_view(), "scheme_reject"),
        (f"{_SCHEME}withdraw/", schemes.WithdrawScheme.as_view(), "scheme_withdraw"),
        (f"{_SCHEME}new-version/", ProposeScheme.as_view(), "scheme_revise"),
        ("lots/", listing(Lot), "lots"),
        *lot_routes(),
        ("statistics/", statistics.StatisticsPage.as_view(), "statistics"),
        ("statistics/export.<slug:file_format>", statistics.export, "statistics_export"),
        ("calculator/", calculator.CalculatorPage.as_view(), "calculator"),
        ("campaigns/", listing(Campaign), "campaigns"),
        ("campaigns/start/", intake.StartCampaign.as_view(), "campaign_start"),
        (_CAMPAIGN, campaigns.CampaignPage.as_view(), "campaign"),
        (f"{_CAMPAIGN}lots/", intake.AddLots.as_view(), "campaign_lots"),
        (f"{_CAMPAIGN}plan/", steps.PlanAll.as_view(), "campaign_plan"),
        (f"{_CAMPAIGN}draw/", steps.DrawAll.as_view(), "campaign_draw"),
        (f"{_CAMPAIGN}results/", steps.RecordAll.as_view(), "campaign_results"),
        (f"{_CAMPAIGN}pick-list.<slug:file_format>", campaigns.pick_list, "campaign_pick_list"),
        (f"{_CAMPAIGN}documents.zip", campaigns.documents, "campaign_documents"),
        ("audit/", audit.AuditPage.as_view(), "audit"),
        ("audit/export.<slug:file_format>", audit.export, "audit_export"),
        ("audit/checkpoint.json", audit.checkpoint, "audit_checkpoint"),
        ("audit/keys.pem", audit.public_keys, "audit_keys"),
        ("users/", listing(User), "users"),
        ("users/add/", users.AddUser.as_view(), "user_add"),
        (_USER, users.ChangeUser.as_view(), "user"),
        (f"{_USER}password/", passwords.SetPassword.as_view(), "user_password"),
        (f"{_USER}tokens/", tokens.Tokens.as_view(), "user_tokens"),
        (f"{_USER}bind/", identities.BindIdentity.as_view(), "user_bind"),
        (f"{_USER}unbind/", identities.UnbindIdentity.as_view(), "user_unbind"),
        (
            f"{_USER}second-factor/remove/",
            second_factors.RemoveSecondFactor.as_view(),
            "user_second_factor_remove",
        ),
        ("authorities/", listing(Authority), "authorities"),
        ("authorities/add/", authorities.AddAuthority.as_view(), "authority_add"),
        (f"{_AUTHORITY}rename/", authorities.RenameAuthority.as_view(), "authority"),
        (f"{_AUTHORITY}language/", SetReportLanguage.as_view(), "authority_language"),
        (f"{_AUTHORITY}letterhead/", SetLetterhead.as_view(), "authority_letterhead"),
        (f"{_AUTHORITY}schemes/", schemes.RequireSchemes.as_view(), "authority_schemes"),
        ("password/", passwords.ChangeOwnPassword.as_view(), "password_change"),
        ("login/code/", sign_in.EnterCode.as_view(), "login_code"),
        ("sign-in/", second_factors.OwnSignIn.as_view(), "sign_in"),
        (_FACTOR, second_factors.AddSecondFactor.as_view(), "second_factor_add"),
        (f"{_FACTOR}codes/", second_factors.RenewRecoveryCodes.as_view(), "second_factor_codes"),
        (
            f"{_FACTOR}remove/",
            second_factors.RemoveOwnSecondFactor.as_view(),
            "second_factor_remove",
        ),
        ("tokens/", tokens.Tokens.as_view(), "tokens"),
        ("tokens/<uuid:id>/revoke/", tokens.RevokeToken.as_view(), "token_revoke"),
    ]
