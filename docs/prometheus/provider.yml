# Example alert rules for a provider. List this file under rule_files, and scrape the provider's
# /metrics in a job named holdfast-provider.
groups:
  - name: holdfast-provider
    rules:
      - alert: HoldfastProviderDown
        expr: up{job="holdfast-provider"} == 0 or absent(up{job="holdfast-provider"})
        for: 1m
        labels: {severity: critical}
        annotations:
          summary: The provider does not answer. It misses every round whose window ends before it is back.

      - alert: HoldfastProviderNotReady
        expr: holdfast_provider_problem == 1
        for: 1m
        labels: {severity: critical}
        annotations:
          summary: "The provider can't work: {{ $labels.cause }}. Its log has the details."

      - alert: HoldfastProviderMissedRounds
        # Rounds missed while it was down are counted as it starts, before the first scrape.
        expr: >
          increase(holdfast_provider_rounds_total{result="missed"}[1h]) > 0
          or (holdfast_provider_rounds_total{result="missed"} > 0
            and on (job, instance) time() - process_start_time_seconds < 3600)
        labels: {severity: critical}
        annotations:
          summary: The provider has missed rounds. Its log names the vaults and the cause.

      - alert: HoldfastProviderFailedRounds
        # The chain's count includes the spot checks and full checks that owners attest.
        expr: >
          holdfast_provider_chain_rounds{outcome="failed"}
          > min_over_time(holdfast_provider_chain_rounds{outcome="failed"}[1d])
        labels: {severity: critical}
        annotations:
          summary: A round has failed in the last day, so data is lost or damaged.

      - alert: HoldfastProviderLowBalance
        expr: holdfast_provider_balance_wei < 100 * 500000 * holdfast_provider_gas_price_wei
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: The provider's account can pay for fewer than 100 ordinary answers.

      - alert: HoldfastProviderRunningDry
        expr: >
          holdfast_provider_balance_wei
          < 7 * increase(holdfast_provider_gas_used_total[1d]) * holdfast_provider_gas_price_wei
        for: 1h
        labels: {severity: warning}
        annotations:
          summary: At the last day's pace, the provider's account is empty within a week.

      - alert: HoldfastProviderTenantOverBudget
        expr: holdfast_provider_tenants_over_budget > 0
        labels: {severity: warning}
        annotations:
          summary: An owner's gas budget for today is used up, so its rounds are being missed. The log names the owner.

      - alert: HoldfastProviderBacklog
        expr: min_over_time(holdfast_provider_rounds_waiting[15m]) > 0
        labels: {severity: warning}
        annotations:
          summary: Rounds have been waiting for a quarter of an hour without a break.

      - alert: HoldfastProviderDealUnpaid
        expr: holdfast_provider_deals_unpaid > 0
        labels: {severity: critical}
        annotations:
          summary: A deal's last period earned nothing, and each further one costs a penalty. The log names the vault.

      - alert: HoldfastProviderDealUnprofitable
        expr: holdfast_provider_deals_unprofitable > 0
        for: 1d
        labels: {severity: warning}
        annotations:
          summary: A deal earns less than its gas costs. The log names the vault.

      - alert: HoldfastProviderBelowDealReserve
        expr: holdfast_provider_balance_wei < holdfast_provider_deals_reserve_gas * holdfast_provider_gas_price_wei
        for: 1h
        labels: {severity: warning}
        annotations:
          summary: The account lacks the gas reserve of its deals. As it falls, other rounds go unanswered, and then the provider gives notice.
