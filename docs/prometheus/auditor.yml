# Prometheus alert rules for `holdfast watch --listen`, scraped as the job holdfast-auditor.
groups:
  - name: holdfast-auditor
    rules:
      - alert: HoldfastAuditorDown
        expr: up{job="holdfast-auditor"} == 0 or absent(up{job="holdfast-auditor"})
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: The auditor is down, so nothing is audited and it sends no alert.

      - alert: HoldfastDataLost
        expr: holdfast_auditor_vault_state{state=~"failed|departed"} == 1
        labels: {severity: critical}
        annotations:
          summary: "Vault {{ $labels.vault }} is {{ $labels.state }}: the provider has lost or changed data."

      - alert: HoldfastVaultNotProved
        expr: max by (vault) (holdfast_auditor_vault_state{state!~"passed|empty|failed|departed"}) == 1
        for: 30m
        labels: {severity: warning}
        annotations:
          summary: "Nothing shows that vault {{ $labels.vault }} is whole. Its dashboard page says why."

      - alert: HoldfastProtectionReduced
        expr: holdfast_auditor_vault_reason{reason!~"failed|departed|missed|overdue|weak|alerts_waiting|deal_(unpaid|wrong_proof|deposit_low|notice)"} == 1
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: "Vault {{ $labels.vault }} has the reason {{ $labels.reason }}."

      - alert: HoldfastWrongProofNotJudged
        expr: holdfast_auditor_vault_reason{reason="deal_wrong_proof"} == 1
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: "A wrong proof for vault {{ $labels.vault }} is paid for unless it is judged. Run holdfast deal judge."

      - alert: HoldfastDealUnpaid
        expr: holdfast_auditor_deal_unpaid_in_a_row > 0 and holdfast_auditor_deal_running == 1
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: "The provider of vault {{ $labels.vault }} has left {{ $value }} periods in a row unproved."

      - alert: HoldfastDealDepositLow
        expr: >
          holdfast_auditor_deal_time_left_seconds
          and on (vault) holdfast_auditor_vault_reason{reason="deal_deposit_low"} == 1
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: "The deposit of vault {{ $labels.vault }} lasts {{ $value | humanizeDuration }}. Run holdfast deal fund."

      - alert: HoldfastDealUnderNotice
        expr: holdfast_auditor_deal_notice == 1
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: "The deal of vault {{ $labels.vault }} is under notice by the {{ $labels.by }}."

      - alert: HoldfastNoFullCheck
        expr: >
          holdfast_auditor_vault_blocks > 0
          unless time() - holdfast_auditor_last_full_check_timestamp_seconds < 35 * 86400
        for: 5d
        labels: {severity: info}
        annotations:
          summary: "No round has proved every block of vault {{ $labels.vault }} lately."

      - alert: HoldfastAlertsWaiting
        expr: holdfast_auditor_alerts_waiting > 0
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: A destination is not taking alerts. The auditor's log has the cause.

      - alert: HoldfastAlertDropped
        expr: increase(holdfast_auditor_webhook_messages_total{result="dropped"}[1h]) > 0
        labels: {severity: warning}
        annotations:
          summary: So many alerts were waiting that the oldest was dropped.
