package main

import (
	"context"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/auditor"
	"github.com/holdfast-audit/holdfast/internal/checkup"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/schedule"
	"github.com/holdfast-audit/holdfast/vault"
)

type watchOptions struct {
	schedule, putSchedule    string
	fullSchedule             string
	vaults                   vaultList
	grants, put              []string
	leaveOut                 vault.PutOptions
	listen, webhook, journal string
	providerCA               string
	samples                  uint32
	spot, repair             bool
	next                     uint
	from                     string
	// justStored says that the paths were stored by this very command.
	justStored bool
}

func init() { register(groupServe, newWatchCommand) }

func newWatchCommand(a *app) *cobra.Command {
	var o watchOptions
	cmd := &cobra.Command{
		Use:   "watch",
		Short: "Audit vaults on a schedule, with alerts and a dashboard",
		Long: `Open a round on each vault whenever the schedule fires, and print its outcome.

In an owner's home it watches that vault and its replicas. Anywhere else it needs no key that
decrypts: the owner names this home's account with "holdfast auditor add", and gives you the
vault's id or a grant file.

A schedule has five cron fields, or six with seconds first, or is @hourly, @daily, @weekly or
@every DURATION. Times are local unless it starts with TZ=ZONE. After downtime one round is made up,
and so is a full check or a put that fell due.

A failed round stands until every block has been proved, which --full-schedule does off chain.`,
		Example: `  holdfast watch --schedule @daily --listen 8800
  holdfast watch --schedule @daily --full-schedule @monthly --webhook https://alerts.example.org/holdfast
  holdfast watch --schedule "TZ=Europe/Berlin 30 2 * * *" --next 5
  holdfast watch --schedule "0 */6 * * *" --grant alice.json --journal ./journal --repair
  holdfast watch --schedule @daily --put ~/Documents --put-schedule @hourly`,
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error { return a.runWatch(cmd.Context(), o) },
	}
	addNodeFlags(cmd)
	addContractFlag(cmd)
	addFeeFlags(cmd)
	addAccountFlag(cmd)
	flags := cmd.Flags()
	flags.StringVar(&o.schedule, "schedule", "", "when to audit, in `cron` notation")
	addFullScheduleFlag(cmd, &o.fullSchedule)
	flags.UintVar(&o.next, "next", 0, "only print the schedule's next `N` times")
	flags.StringVar(&o.from, "from", "", "with --next, start after this `time` (default: now)")
	flags.Var(&o.vaults, "vault", "`id` of a vault to watch; may be repeated")
	flags.StringArrayVar(&o.grants, "grant", nil, "`file` from an owner that names vaults to watch; may be repeated")
	flags.Uint32Var(&o.samples, "samples", 0, "`blocks` to sample in a round, at most what the vault's terms allow (default 460)")
	flags.BoolVar(&o.spot, "spot", false, "fetch the sampled blocks instead of a proof, and attest the outcome")
	flags.StringVar(&o.listen, "listen", "", "`address` to serve the dashboard, metrics and health routes on; port 0 picks a free one")
	flags.StringVar(&o.webhook, "webhook", "", "`URL` to post alerts to; if it holds a secret, set HOLDFAST_WEBHOOK instead")
	flags.StringVar(&o.journal, "journal", "", "`folder` that keeps a copy of the vaults' ciphertext, to repair from")
	flags.BoolVar(&o.repair, "repair", false, "mend a damaged vault unattended: from the journal, and in an owner's home from every source")
	flags.StringArrayVar(&o.put, "put", nil, "`path` to store on a schedule, in an owner's home; may be repeated")
	flags.StringVar(&o.putSchedule, "put-schedule", "", "when to store the --put paths, in `cron` notation (default: --schedule)")
	addExcludeFlags(cmd, &o.leaveOut)
	flags.StringVar(&o.providerCA, "provider-ca", "", "PEM `file` of certificates to trust for providers")
	markSettings(cmd, "schedule", "vault", "samples", "spot", "listen", "webhook", "repair", "put-schedule")
	markPathSettings(cmd, "grant", "journal", "put", "provider-ca")
	return cmd
}

func addFullScheduleFlag(cmd *cobra.Command, schedule *string) {
	cmd.Flags().StringVar(schedule, "full-schedule", "", "when to have every block proved, in `cron` notation (default: never)")
	markSettings(cmd, "full-schedule")
}

func (a *app) runWatch(ctx context.Context, o watchOptions) error {
	if o.schedule == "" {
		return fault.Usagef(`no schedule is set: give --schedule, such as @daily or "30 2 * * *"`)
	}
	times, err := schedule.Parse(o.schedule)
	switch {
	case err != nil:
		return err
	case a.sourceOf("next") == fromFlag:
		return a.printNext(ctx, times, o)
	case o.from != "":
		return fault.Usagef("--from goes with --next")
	case o.putSchedule != "" && len(o.put) == 0:
		return fault.Usagef("--put-schedule needs a --put path")
	}
	watcher, err := a.startWatch(ctx, o)
	if err != nil {
		a.alertStartFailure(ctx, o.webhook, err)
		return err
	}
	return watcher.Run(ctx)
}

func (a *app) startWatch(ctx context.Context, o watchOptions) (*auditor.Auditor, error) {
	config, plan, err := a.watchConfig(ctx, o)
	if err != nil {
		return nil, err
	}
	if o.listen != "" {
		if config.Listener, err = listen(ctx, o.listen); err != nil {
			return nil, err
		}
		a.onExit(func() error { _ = config.Listener.Close(); return nil }) // for a failure before the auditor has it
	}
	watcher, err := auditor.New(ctx, config)
	if err != nil {
		return nil, err
	}
	a.savePlan(plan)
	if config.Listener != nil {
		a.ready("The dashboard", listenerURL("http", config.Listener), map[string]any{"address": config.Chain.Address().Hex()})
	}
	return watcher, nil
}

func (a *app) printNext(ctx context.Context, times *schedule.Schedule, o watchOptions) (err error) {
	at := time.Now().In(times.Zone())
	if o.from != "" {
		if at, _, err = parseTimeSpan(o.from, at); err != nil {
			return fault.Usagef("--from: %w", err)
		}
	}
	for i := uint(0); i < o.next && ctx.Err() == nil; i++ {
		at = times.Next(at)
		text := at.Format(time.RFC3339)
		a.emit(map[string]string{"time": text}, "%s", text)
	}
	return ctx.Err()
}

func (a *app) watchConfig(ctx context.Context, o watchOptions) (config auditor.Config, plan *checkup.Plan, err error) {
	config = auditor.Config{
		Schedule: o.schedule, FullSchedule: o.fullSchedule, PutSchedule: o.putSchedule, Samples: o.samples, Spot: o.spot,
		ProviderCA: o.providerCA, Webhook: o.webhook, Journal: o.journal, Mend: o.repair, Log: a.log,
		OnRecord:    a.printWatched,
		OnDeparture: func(d auditor.Departure) { a.printOfVault(d, d.Time, d.Vault, d.Text) },
	}
	if config.Vaults, err = a.namedVaults(o); err != nil {
		return config, nil, err
	}
	if a.isOwnersHome() {
		plan, err := a.watchAsOwner(ctx, o, &config)
		return config, plan, err
	}
	if len(o.put) > 0 {
		return config, nil, fault.Usagef("--put needs the owner's keys, and %s is not an owner's home", a.home)
	}
	if config.Key, err = a.accountKey(); err != nil {
		return config, nil, err
	}
	if len(config.Vaults) == 0 {
		return config, nil, noVaultToWatch(config.Key)
	}
	config.Chain, err = a.dialChain(ctx, config.Key)
	return config, &checkup.Plan{Schedule: o.schedule}, err
}

// printWatched is printRecord for a stream that mixes vaults.
func (a *app) printWatched(r anchor.Record) {
	text := fmt.Sprintf("%s, %d gas", describeRecord(r), r.Gas)
	if r.Outcome == anchor.Failed && a.isOwnersHome() {
		text += "\n" + afterFailure
	}
	a.printOfVault(r, r.Time, r.Vault, text)
}

func (a *app) printOfVault(record any, at time.Time, id common.Hash, text string) {
	a.emit(record, "%s", wrap(fmt.Sprintf("%s vault %.10s  %s", localTime(at), id.Hex(), text), lineWidth))
}
