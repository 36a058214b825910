package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/auditor"
	"github.com/holdfast-audit/holdfast/inplace"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/local"
	"github.com/holdfast-audit/holdfast/internal/profile"
	"github.com/holdfast-audit/holdfast/internal/schedule"
	"github.com/holdfast-audit/holdfast/internal/watch"
	"github.com/holdfast-audit/holdfast/vault"
)

// shownHistory is how many of the newest records `up` prints.
const shownHistory = 20

type upOptions struct {
	config auditor.Config
	owner  watch.Owner
	vault  inplace.Options
	// source is that of --in-place, as it was typed.
	source, scanSchedule string
	s3                   s3Options
	listen               string
	once, testAlert      bool
}

func newUpCommand(own *owner, out *output) *cobra.Command {
	var o upOptions
	cmd := &cobra.Command{
		Use:   "up [PATH...]",
		Short: "Run everything on this machine: store, audit, and show the history",
		Long: `Run a dev chain, the contract, a provider, an audit schedule and the dashboard, all kept
in the home. Store the paths, audit them, and print the last 20 records and the vault's state.
Stay up unless --once.

All other commands then work in this home: they use the running up, or else start the chain and the
provider for as long as they run. Both keep their data in the home, under local/, so losing that disk
loses the vault, even if you have the key. For a copy that outlives this machine, use "holdfast init" with a
provider and a chain elsewhere.

With --in-place nothing is stored. The folder or bucket is scanned and audited where it is, and stays unchanged.
The home remembers it, so later commands need not name it. That record convinces you, but not a stranger.

The options of a new vault apply only to the first run, which creates it; but --lock also changes the lock.
Here a lock undoes mistakes. It does not stop a thief who is on this machine, since the provider is here too.`,
		Example: `  holdfast up --once --in-place ./restic-repo
  holdfast up --once ~/Documents
  holdfast up ~/Documents --schedule @hourly --put-schedule @daily`,
		RunE: func(cmd *cobra.Command, paths []string) error { return up(cmd.Context(), own, out, paths, o) },
	}
	addNodeFlags(cmd)
	addContractFlag(cmd)
	flags := cmd.Flags()
	for _, name := range []string{"rpc", "chain-id", "contract"} {
		must(flags.MarkHidden(name)) // They are the home's own.
	}
	flags.BoolVar(&o.once, "once", false, "exit after printing the history")
	flags.StringVar(&o.config.Schedule, "schedule", "@hourly", "when to audit, in `cron` notation")
	addFullScheduleFlag(cmd, &o.config.FullSchedule)
	flags.StringVar(&o.config.PutSchedule, "put-schedule", "", "when to store the paths again, in `cron` notation (default: never)")
	flags.StringVar(&o.source, "in-place", "", "`folder`, or s3://bucket/prefix, to audit where it is instead of storing paths")
	addProfileFlag(cmd, &o.vault.Profile)
	flags.StringVar(&o.scanSchedule, "scan-schedule", "", "when to scan that source again, in `cron` notation (default: --schedule)")
	o.s3.addFlags(cmd)
	flags.StringVar(&o.listen, "listen", "127.0.0.1:8800", "`address` of the dashboard; port 0 picks a free one")
	addAlertFlags(cmd, &o.config, &o.testAlert)
	markSettings(cmd, "schedule", "listen")
	addWalkFlags(cmd, &o.owner.PutOptions)
	addVaultOptionFlags(cmd, &o.vault.Options)
	return cmd
}

func validateUp(s *settings, paths []string, o upOptions) error {
	if s.sources["rpc"] != fromDefault || s.sources["contract"] > fromConfig {
		return fault.Usagef("up runs a chain of its own, but another is set; in this home use put and watch, or give another --home")
	}
	if o.once && s.cmd.Flags().Changed("scan-schedule") {
		return fault.Usagef("--scan-schedule needs up to stay, so it does not go with --once")
	}
	if o.config.PutSchedule != "" && len(paths) == 0 {
		return fault.Usagef("--put-schedule needs a path to store")
	}
	for _, path := range paths {
		if _, err := os.Lstat(path); err != nil {
			return fmt.Errorf("nothing was stored: %w", err)
		}
	}
	for _, text := range []string{o.config.Schedule, o.config.PutSchedule, o.config.FullSchedule, o.scanSchedule} {
		if _, err := schedule.Parse(cmp.Or(text, o.config.Schedule)); err != nil {
			return err
		}
	}
	if o.once {
		return nil
	}
	return watch.ValidateAlerts(o.config)
}

func up(ctx context.Context, own *owner, out *output, paths []string, o upOptions) error {
	if o.testAlert {
		return sendTestAlert(ctx, out, o.config)
	}
	if sources := own.settings.sources; o.once && (sources["webhook"] == fromFlag || sources["heartbeat"] == fromFlag) {
		out.log.Warn().Msg("with --once nothing is posted to the webhook or the heartbeat: go by the exit code, or leave up running")
	}
	watcher, err := startUp(ctx, own, out, paths, o)
	if o.once || errors.Is(err, local.ErrAlreadyUp) {
		return err
	} else if err != nil {
		watch.AlertStartFailure(ctx, own.settings.home.Dir, "up", o.config, err, out.log)
		return err
	}
	return watcher.Run(ctx)
}

// startUp stores and audits. Unless that is all, it returns the auditor that is to stay.
func startUp(ctx context.Context, own *owner, out *output, paths []string, o upOptions) (*auditor.Auditor, error) {
	if err := validateUp(own.settings, paths, o); err != nil {
		return nil, err
	}
	source, err := chooseSource(own, paths, &o)
	if err != nil {
		return nil, err
	}
	guest, err := own.chain.joinLocalServices(ctx)
	if err != nil {
		return nil, err
	} else if guest.Services.Source != source {
		return nil, errors.New("the home's provider runs with another source, or none; let the commands that use it end, and run this again")
	}
	if !o.once {
		if err := guest.StayUp(); err != nil {
			return nil, err
		}
		if o.config.Listener, err = listen(ctx, o.listen); err != nil && own.settings.sources["listen"] == fromDefault {
			o.config.Listener, err = listen(ctx, "127.0.0.1:0")
		}
		if err != nil {
			return nil, err
		}
		own.chain.life.onExit(func() error { _ = o.config.Listener.Close(); return nil }) // for a failure before the auditor has it
	}
	hadVault := own.settings.optional("vault") != ""
	v, err := localVault(ctx, own, guest, o.vault)
	if err != nil {
		return nil, err
	}
	err = storeAndAudit(ctx, out, v, own.settings.home.Dir, paths, o.owner.PutOptions)
	// A disk that is not mounted when the machine starts is for the alerts to tell, and they need up to stay.
	outlasts := errors.Is(err, vault.ErrIntegrity) || errors.Is(err, vault.ErrPartial) || v.inPlace != nil && hadVault && ctx.Err() == nil
	if o.once || err != nil && !outlasts {
		return nil, err
	} else if err != nil {
		out.log.Error().Msg(explain(err))
	}
	if o.owner.JustStored = true; o.config.PutSchedule != "" {
		o.owner.Paths = paths
	} else if v.inPlace != nil {
		o.scanSchedule = cmp.Or(o.scanSchedule, o.config.Schedule)
	}
	return startAuditor(ctx, own, out, guest.Services, v, o)
}

// localVault opens the home's vault, and creates it the first time.
func localVault(ctx context.Context, own *owner, guest *local.Guest, options inplace.Options) (opened, error) {
	unlock, err := own.settings.home.AwaitFirstVault(ctx)
	if err != nil {
		return opened{}, err
	}
	defer unlock()
	if existing := own.settings.optional("vault"); existing != "" {
		lock := options.Lock
		if options.Lock = 0; options.Options != vault.DefaultOptions() || options.Profile != profile.Auto || len(options.Exclude) > 0 {
			own.out.log.Warn().Msg("this home has its vault already, so the options of a new one are ignored")
		}
		v, err := own.openEither(ctx)
		if err == nil && own.settings.cmd.Flags().Changed("lock") {
			_, err = v.SetLock(ctx, lock)
		}
		return v, err
	}
	return own.create(ctx, options, func(config vault.Config) error {
		if err := guest.SetVault(ctx, config.ID); err != nil {
			return err
		}
		return own.save(config)
	})
}

func storeAndAudit(ctx context.Context, out *output, v opened, home string, paths []string, options vault.PutOptions) error {
	var putErr error
	if v.inPlace != nil {
		// What a scan finds wrong is no reason to leave the rest unaudited.
		putErr = scan(ctx, out, v.inPlace, inplace.ScanOptions{})
	} else if len(paths) > 0 {
		putErr = put(ctx, out, v.Vault, paths, options)
	}
	if putErr != nil && !errors.Is(putErr, vault.ErrPartial) && (v.inPlace == nil || !errors.Is(putErr, vault.ErrIntegrity)) {
		return putErr
	}
	rounds, downloaded, auditErr := runAudit(ctx, out, v, vault.AuditOptions{})
	if out.json {
		printRounds(out, rounds, downloaded) // People see the round once, in the history.
	}
	if errors.Is(auditErr, anchor.ErrEmpty) {
		auditErr = nil
	} else if auditErr != nil && !errors.Is(auditErr, vault.ErrIntegrity) {
		return auditErr
	}
	return errors.Join(adviseOnFailure(rounds, auditErr), showRecentHistory(ctx, out, v, home), putErr)
}

func showRecentHistory(ctx context.Context, out *output, v opened, home string) error {
	onChain, err := v.Chain().Vault(ctx, v.ID())
	if err != nil {
		return err
	}
	out.say("\nHistory, from the chain:")
	if err := newHistoryOutput(out, onChain, onChain.Owner).printAll(ctx, v.Chain(), anchor.Query{Last: shownHistory}); err != nil || out.json {
		return err
	}
	status, err := v.status(ctx)
	if err == nil {
		printHealth(out, v.checkup(ctx, status, home).Report)
	}
	return err
}

func startAuditor(ctx context.Context, own *owner, out *output, services local.Services, v opened, o upOptions) (*auditor.Auditor, error) {
	keys, err := own.keys()
	if err != nil {
		return nil, err
	}
	setup := watch.NewSetup(own.settings.home.Dir, o.config, out.log)
	setup.OnRecord = func(r anchor.Record) { out.emit(r, "%s", recordLine(r)) }
	if err := addOwner(ctx, out, setup, keys.Account(), v, o.owner, o.scanSchedule); err != nil {
		return nil, err
	}
	watcher, err := setup.Start(ctx)
	if err != nil {
		return nil, err
	}
	url, contract := listenerURL("http", setup.Listener), v.Chain().Domain().Contract
	out.say("\nChain     %s\nContract  %s\nProvider  %s", services.RPC, contract, services.Provider)
	out.ready("The dashboard", url, map[string]any{
		"rpc": services.RPC, "provider": services.Provider, "contract": contract.Hex(), "dashboard": url, "vault": v.ID(),
	})
	return watcher, nil
}
