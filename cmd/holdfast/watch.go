package main

import (
	"cmp"
	"context"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/auditor"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/schedule"
	"github.com/holdfast-audit/holdfast/internal/watch"
)

type watchOptions struct {
	config       auditor.Config
	owner        watch.Owner
	vaults       []string
	grants       []string
	listen, from string
	scanSchedule string
	next         uint
	testAlert    bool
}

func newWatchCommand(own *owner, out *output) *cobra.Command {
	var o watchOptions
	cmd := &cobra.Command{
		Use:   "watch",
		Short: "Audit vaults on a schedule, with alerts and a dashboard",
		Long: `Open a round on each vault whenever the schedule fires, and print its outcome.

In an owner's home it watches that vault and its replicas. Anywhere else it needs no key that
decrypts: the owner names this home's account with "holdfast auditor add", and gives you the
vault's id or a grant file.

A schedule has five cron fields, or six with seconds first, or is @hourly, @daily, @weekly or
@every DURATION. Times are local unless it starts with TZ=ZONE. After downtime it runs one round at
once, and any full check, put, scan or prune that was missed.

--prune-schedule prunes by the --keep rules, as "holdfast prune" does, and never with force. It needs the master
key. Without --time-zone, the rules go by that schedule's zone.

A vault that failed a round stays failed until every block has been proved, which --full-schedule does off chain.
In an in-place vault --repair mends only silent damage: it leaves alone an object that is gone, or has a new size or time.`,
		Example: `  holdfast watch --schedule @daily --listen 8800
  holdfast watch --schedule @daily --full-schedule @monthly --webhook https://alerts.example.org/holdfast
  holdfast watch --webhook https://ntfy.sh/TOPIC --test-alert
  holdfast watch --schedule @daily --webhook https://ntfy.sh/TOPIC --heartbeat https://hc-ping.com/UUID
  holdfast watch --schedule "TZ=Europe/Berlin 30 2 * * *" --next 5
  holdfast watch --schedule "0 */6 * * *" --grant alice.json --journal ./journal --repair
  holdfast watch --schedule @daily --put ~/Documents --put-schedule @hourly
  holdfast watch --schedule @daily --put ~/Documents --prune-schedule @weekly --keep-daily 7 --keep-monthly 12
  holdfast watch --schedule @daily --scan-schedule @hourly --full-schedule @monthly`,
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error { return runWatch(cmd.Context(), own, out, o) },
	}
	addChainFlags(cmd)
	addAccountFlag(cmd)
	flags := cmd.Flags()
	flags.StringVar(&o.config.Schedule, "schedule", "", "when to audit, in `cron` notation")
	addFullScheduleFlag(cmd, &o.config.FullSchedule)
	flags.UintVar(&o.next, "next", 0, "only print the schedule's next `N` times")
	flags.StringVar(&o.from, "from", "", "with --next, start after this `time` (default: now)")
	flags.StringArrayVar(&o.vaults, "vault", nil, "`id` of a vault to watch; may be repeated")
	flags.StringArrayVar(&o.grants, "grant", nil, "`file` from an owner that names vaults to watch; may be repeated")
	flags.Uint32Var(&o.config.Samples, "samples", 0, "`blocks` to sample in a round, at most what the vault's terms allow (default 460)")
	flags.BoolVar(&o.config.Spot, "spot", false, "fetch the sampled blocks instead of a proof, and attest the outcome")
	flags.StringVar(&o.listen, "listen", "", "`address` to serve the dashboard, metrics and health routes on; port 0 picks a free one")
	addAlertFlags(cmd, &o.config, &o.testAlert)
	flags.StringVar(&o.config.Journal, "journal", "", "`folder` that keeps a copy of the vaults' ciphertext, to repair from")
	flags.BoolVar(&o.config.Mend, "repair", false, "repair a damaged vault unattended: from the journal, and in an owner's home from every source")
	flags.StringArrayVar(&o.owner.Paths, "put", nil, "`path` to store on a schedule, in an owner's home; may be repeated")
	flags.StringVar(&o.config.PutSchedule, "put-schedule", "", "when to store the --put paths, in `cron` notation (default: --schedule)")
	flags.StringVar(&o.scanSchedule, "scan-schedule", "", "when to scan the source of the home's in-place vault, in `cron` notation (default: never)")
	addWalkFlags(cmd, &o.owner.PutOptions)
	addPruneScheduleFlags(cmd, &o.config.PruneSchedule, &o.owner.Retention)
	flags.StringVar(&o.config.ProviderCA, "provider-ca", "", "PEM `file` of certificates to trust for providers")
	markSettings(cmd, "schedule", "vault", "samples", "spot", "listen", "repair", "put-schedule", "scan-schedule")
	markPathSettings(cmd, "grant", "journal", "put", "provider-ca")
	return cmd
}

func addFullScheduleFlag(cmd *cobra.Command, schedule *string) {
	cmd.Flags().StringVar(schedule, "full-schedule", "", "when to have every block proved, in `cron` notation (default: never)")
	markSettings(cmd, "full-schedule")
}

func runWatch(ctx context.Context, own *owner, out *output, o watchOptions) error {
	if o.testAlert {
		return sendTestAlert(ctx, out, o.config)
	}
	if o.config.Schedule == "" {
		return fault.Usagef(`no schedule is set: give --schedule, such as @daily or "30 2 * * *"`)
	}
	times, err := schedule.Parse(o.config.Schedule)
	switch {
	case err != nil:
		return err
	case own.settings.sources["next"] == fromFlag:
		return printNext(ctx, out, times, o)
	case o.from != "":
		return fault.Usagef("--from goes with --next")
	case o.config.PutSchedule != "" && len(o.owner.Paths) == 0:
		return fault.Usagef("--put-schedule needs a --put path")
	}
	watcher, err := startWatch(ctx, own, out, o)
	if err != nil {
		watch.AlertStartFailure(ctx, own.settings.home.Dir, "watch", o.config, err, out.log)
		return err
	}
	return watcher.Run(ctx)
}

func startWatch(ctx context.Context, own *owner, out *output, o watchOptions) (_ *auditor.Auditor, err error) {
	if err := cmp.Or(watch.ValidateAlerts(o.config), completePrunes(own.settings, o.config.PruneSchedule, &o.owner.Retention)); err != nil {
		return nil, err
	}
	h := &own.settings.home
	setup := watch.NewSetup(h.Dir, o.config, out.log)
	setup.OnRecord = func(r anchor.Record) { printWatched(out, r, setup.NameOf(r.Vault), h.Keys.HasOwner()) }
	setup.OnDeparture = func(d auditor.Departure) { printOfVault(out, d, d.Time, d.Vault, setup.NameOf(d.Vault), d.Text) }
	if setup.Vaults, err = readVaults(own.chain, o, setup.AddGrantedName); err != nil {
		return nil, err
	}
	switch {
	case h.Keys.HasOwner():
		err = watchAsOwner(ctx, own, setup, o.owner, o.scanSchedule)
	case o.scanSchedule != "":
		err = fault.Usagef("--scan-schedule needs the owner's keys, and %s is not an owner's home", h.Dir)
	case o.config.PruneSchedule != "":
		err = fault.Usagef("--prune-schedule needs the owner's keys, and %s is not an owner's home", h.Dir)
	case len(o.owner.Paths) > 0:
		err = fault.Usagef("--put needs the owner's keys, and %s is not an owner's home", h.Dir)
	default:
		err = watchAsAuditor(ctx, own.chain, setup)
	}
	if err != nil {
		return nil, err
	}
	if o.listen != "" {
		if setup.Listener, err = listen(ctx, o.listen); err != nil {
			return nil, err
		}
		own.chain.life.onExit(func() error { _ = setup.Listener.Close(); return nil }) // for a failure before the auditor has it
	}
	watcher, err := setup.Start(ctx)
	if err == nil && setup.Listener != nil {
		out.ready("The dashboard", listenerURL("http", setup.Listener), map[string]any{"address": setup.Chain.Address().Hex()})
	}
	return watcher, err
}

func printNext(ctx context.Context, out *output, times *schedule.Schedule, o watchOptions) (err error) {
	at := time.Now().In(times.Zone())
	if o.from != "" {
		if at, _, err = parseTimeSpan(o.from, at); err != nil {
			return fault.Usagef("--from: %w", err)
		}
	}
	for i := uint(0); i < o.next && ctx.Err() == nil; i++ {
		at = times.Next(at)
		text := at.Format(time.RFC3339)
		out.emit(map[string]string{"time": text}, "%s", text)
	}
	return ctx.Err()
}

// printWatched names the vault, since the stream mixes vaults.
func printWatched(out *output, r anchor.Record, name string, asOwner bool) {
	text := fmt.Sprintf("%s, %d gas", describeRecord(r), r.Gas)
	if r.Outcome == anchor.Failed && asOwner {
		text += "\n" + afterFailure
	}
	printOfVault(out, r, r.Time, r.Vault, name, text)
}

func printOfVault(out *output, record any, at time.Time, id common.Hash, name, text string) {
	if name != "" {
		name = " " + display.Quoted(name)
	}
	out.emit(record, "%s", wrap(fmt.Sprintf("%s vault %.10s%s  %s", localTime(at), id.Hex(), name, text), lineWidth))
}
