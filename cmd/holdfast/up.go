package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net"
	"os"

	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/auditor"
	"github.com/holdfast-audit/holdfast/internal/checkup"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/local"
	"github.com/holdfast-audit/holdfast/internal/schedule"
	"github.com/holdfast-audit/holdfast/vault"
)

// shownHistory is how many of the newest records `up` prints.
const shownHistory = 20

type upOptions struct {
	once  bool
	watch watchOptions
	vault vault.Options
}

func init() { register(groupStart, newUpCommand) }

func newUpCommand(a *app) *cobra.Command {
	var o upOptions
	cmd := &cobra.Command{
		Use:   "up [PATH...]",
		Short: "Run everything on this machine: store, audit, and show the history",
		Long: `Run a dev chain, the contract, a provider, an audit schedule and the dashboard, all kept
in the home. Store the paths, audit them, and print the last 20 records and the vault's state.
Stay up unless --once.

All other commands then work in this home: they use the running up, or else start the chain and the
provider for as long as they run. Both keep their data in the home, under local/, so losing that disk
loses the vault, key or no key. For a copy that outlives this machine, use "holdfast init" with a
provider and a chain elsewhere.

The options of a new vault count only the first time.`,
		Example: `  holdfast up --once ~/Documents
  holdfast up ~/Documents --schedule @hourly --put-schedule @daily`,
		RunE: func(cmd *cobra.Command, paths []string) error { return a.up(cmd.Context(), paths, o) },
	}
	addNodeFlags(cmd)
	addContractFlag(cmd)
	flags := cmd.Flags()
	for _, name := range []string{"rpc", "chain-id", "contract"} {
		must(flags.MarkHidden(name)) // They are the home's own.
	}
	flags.BoolVar(&o.once, "once", false, "exit after printing the history")
	flags.StringVar(&o.watch.schedule, "schedule", "@hourly", "when to audit, in `cron` notation")
	addFullScheduleFlag(cmd, &o.watch.fullSchedule)
	flags.StringVar(&o.watch.putSchedule, "put-schedule", "", "when to store the paths again, in `cron` notation (default: never)")
	flags.StringVar(&o.watch.listen, "listen", "127.0.0.1:8800", "`address` of the dashboard; port 0 picks a free one")
	flags.StringVar(&o.watch.webhook, "webhook", "", "`URL` to post alerts to; if it holds a secret, set HOLDFAST_WEBHOOK instead")
	markSettings(cmd, "schedule", "listen", "webhook")
	addExcludeFlags(cmd, &o.watch.leaveOut)
	addVaultOptionFlags(cmd, &o.vault)
	return cmd
}

func (a *app) checkUp(paths []string, o upOptions) error {
	if a.sourceOf("rpc") != fromDefault || a.sourceOf("contract") > fromConfig {
		return fault.Usagef("up runs a chain of its own, but another is set; in this home use put and watch, or give another --home")
	}
	if o.watch.putSchedule != "" && len(paths) == 0 {
		return fault.Usagef("--put-schedule needs a path to store")
	}
	for _, path := range paths {
		if _, err := os.Lstat(path); err != nil {
			return fmt.Errorf("nothing was stored: %w", err)
		}
	}
	for _, text := range []string{o.watch.schedule, o.watch.putSchedule, o.watch.fullSchedule} {
		if _, err := schedule.Parse(cmp.Or(text, o.watch.schedule)); err != nil {
			return err
		}
	}
	return nil
}

func (a *app) up(ctx context.Context, paths []string, o upOptions) error {
	if err := a.checkUp(paths, o); err != nil {
		return err
	}
	guest, err := a.joinLocalServices(ctx)
	if err != nil {
		return err
	}
	var dashboard net.Listener
	if !o.once {
		if alone, err := guest.StayUp(); err != nil {
			return err
		} else if !alone {
			return fmt.Errorf("up already runs in %s; the other commands work beside it", a.home)
		}
		if dashboard, err = listen(ctx, o.watch.listen); err != nil && a.sourceOf("listen") == fromDefault {
			dashboard, err = listen(ctx, anyPort)
		}
		if err != nil {
			return err
		}
		defer func() { _ = dashboard.Close() }() // for a failure before the auditor has it
	}
	v, err := a.localVault(ctx, guest, o.vault)
	if err != nil {
		return err
	}
	err = a.storeAndAudit(ctx, v, paths, o.watch.leaveOut)
	if o.once || err != nil && !errors.Is(err, vault.ErrIntegrity) && !errors.Is(err, vault.ErrPartial) {
		return err
	} else if err != nil {
		a.log.Error().Msg(explain(err))
	}
	if o.watch.putSchedule != "" {
		o.watch.put, o.watch.justStored = paths, true
	}
	return a.stayUp(ctx, v, guest.Services, o.watch, dashboard)
}

// localVault opens the home's vault, and creates it the first time.
func (a *app) localVault(ctx context.Context, guest *local.Guest, options vault.Options) (*vault.Vault, error) {
	unlock, err := a.awaitFirstVault(ctx)
	if err != nil {
		return nil, err
	}
	defer unlock()
	if existing, _ := a.setting("vault"); existing != "" {
		if options != vault.DefaultOptions() {
			a.log.Warn().Msg("this home has its vault already, so the options of a new one are ignored")
		}
		return a.openVault(ctx)
	}
	return a.createVault(ctx, options, func(config vault.Config) error {
		if err := guest.SetVault(ctx, config.ID); err != nil {
			return err
		}
		return a.saveVault(config)
	})
}

func (a *app) storeAndAudit(ctx context.Context, v *vault.Vault, paths []string, leaveOut vault.PutOptions) error {
	var putErr error
	if len(paths) > 0 {
		if putErr = a.put(ctx, v, paths, leaveOut); putErr != nil && !errors.Is(putErr, vault.ErrPartial) {
			return putErr
		}
	}
	rounds, downloaded, auditErr := a.audit(ctx, v, vault.AuditOptions{})
	if a.json {
		a.printRounds(rounds, downloaded) // People see the round once, in the history.
	}
	if errors.Is(auditErr, anchor.ErrEmpty) {
		auditErr = nil
	} else if auditErr != nil && !errors.Is(auditErr, vault.ErrIntegrity) {
		return auditErr
	}
	return errors.Join(adviseOnFailure(rounds, auditErr), a.showRecentHistory(ctx, v), putErr)
}

func (a *app) showRecentHistory(ctx context.Context, v *vault.Vault) error {
	onChain, err := v.Chain().Vault(ctx, v.ID())
	if err != nil {
		return err
	}
	a.say("\nHistory, from the chain:")
	if err := newHistoryOutput(a, onChain, onChain.Owner).printAll(ctx, v.Chain(), anchor.Query{Last: shownHistory}); err != nil || a.json {
		return err
	}
	status, err := v.Status(ctx)
	if err == nil {
		a.printHealth(checkup.Owner(ctx, v, status, a.home).Report)
	}
	return err
}

func (a *app) stayUp(ctx context.Context, v *vault.Vault, services local.Services, o watchOptions, dashboard net.Listener) error {
	secret, err := a.ownerSecret()
	if err != nil {
		return err
	}
	config := auditor.Config{
		Chain: v.Chain(), Key: secret.Account(), Schedule: o.schedule, FullSchedule: o.fullSchedule, PutSchedule: o.putSchedule,
		Listener: dashboard, Webhook: o.webhook, OnRecord: a.printRecord, Log: a.log,
	}
	plan, err := a.watchVault(ctx, v, o, &config)
	if err != nil {
		return err
	}
	watcher, err := auditor.New(ctx, config)
	if err != nil {
		return err
	}
	a.savePlan(plan)
	url := listenerURL("http", dashboard)
	a.say("\nChain     %s\nContract  %s\nProvider  %s", services.RPC, services.Contract, services.Provider)
	a.ready("The dashboard", url, map[string]any{
		"rpc": services.RPC, "provider": services.Provider, "contract": services.Contract.Hex(), "dashboard": url, "vault": v.ID(),
	})
	return watcher.Run(ctx)
}
