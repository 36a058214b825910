package main

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"
)

// The groups in which help lists the commands.
const (
	groupStart = "start"
	groupFiles = "files"
	groupAudit = "audit"
	groupVault = "vault"
	groupServe = "serve"
	groupOther = "other"
)

type registration struct {
	group string
	build func(*app) *cobra.Command
}

var registrations []registration

// register adds a top-level command. Each command's file calls it from an init function.
func register(group string, build func(*app) *cobra.Command) {
	registrations = append(registrations, registration{group, build})
}

func (a *app) newRoot() *cobra.Command {
	root := &cobra.Command{
		Use:   "holdfast",
		Short: "Keep files at a provider that proves, on chain, that it still holds them",
		Long: `Holdfast keeps encrypted files at a storage provider that nobody has to trust. The provider
proves on a schedule that it still holds them, and an Ethereum contract checks each proof.

Exit codes: 0 fine; 1 could not do it; 2 wrong usage; 3 an audit failed or was missed, or
data did not verify; 4 stored, but some files could not be read.`,
		Example:       "  holdfast up --once ~/Documents\n  holdfast get --to restored",
		Version:       currentBuild().Version,
		SilenceErrors: true,
		SilenceUsage:  true,
		// Settings are resolved this early so that they count for required flags.
		PersistentPreRunE: func(cmd *cobra.Command, _ []string) error {
			err := a.configure(cmd)
			a.parsed = err != nil
			return err
		},
	}
	root.SetFlagErrorFunc(explainFlagError)
	root.SetIn(a.stdin)
	root.SetOut(a.stdout)
	root.SetErr(a.stderr)
	a.addGlobalFlags(root)
	root.AddGroup(
		&cobra.Group{ID: groupStart, Title: "Get started:"},
		&cobra.Group{ID: groupFiles, Title: "Store and restore:"},
		&cobra.Group{ID: groupAudit, Title: "Audit and mend:"},
		&cobra.Group{ID: groupVault, Title: "Manage the vault:"},
		&cobra.Group{ID: groupServe, Title: "Run the services:"},
		&cobra.Group{ID: groupOther, Title: "Other:"},
	)
	for _, r := range a.commands {
		cmd := r.build(a)
		cmd.GroupID = r.group
		root.AddCommand(cmd)
	}
	addBuiltins(root)
	eachCommand(root, a.adopt)
	return root
}

func (a *app) addGlobalFlags(root *cobra.Command) {
	flags := root.PersistentFlags()
	flags.StringVar(&a.home, "home", "", "`folder` of keys, config.toml and caches (default: $HOLDFAST_HOME, or the platform's data folder)")
	flags.BoolVar(&a.json, "json", false, "print one JSON object per line")
	flags.StringVar(&a.logLevel, "log-level", "info", "lowest `level` to log: "+strings.Join(logLevels, ", "))
	flags.StringVar(&a.passphraseFile, "passphrase-file", "", "`file` with the passphrase of the key files (or set HOLDFAST_PASSPHRASE)")
	markSettings(root, "log-level")
	markPathSettings(root, "passphrase-file")
	must(root.MarkPersistentFlagDirname("home"))
	must(root.RegisterFlagCompletionFunc("log-level", cobra.FixedCompletions(logLevels, cobra.ShellCompDirectiveNoFileComp)))
}

func eachCommand(cmd *cobra.Command, visit func(*cobra.Command)) {
	visit(cmd)
	for _, child := range cmd.Commands() {
		eachCommand(child, visit)
	}
}

// adopt gives cmd the behaviour that all commands share.
func (a *app) adopt(cmd *cobra.Command) {
	if !cmd.Runnable() {
		// Left alone, cobra answers a mistyped subcommand with help and exit code 0.
		cmd.Args = refuseArguments
		cmd.RunE = func(cmd *cobra.Command, _ []string) error { return cmd.Help() }
	}
	if cmd.Args == nil && cmd.Use == cmd.Name() {
		cmd.Args = refuseArguments
	}
	if check := cmd.Args; check != nil {
		cmd.Args = func(cmd *cobra.Command, args []string) error {
			return explainArgumentCount(cmd, args, check(cmd, args))
		}
	}
	run := cmd.RunE
	if run == nil {
		return
	}
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		a.parsed = true
		if cmd.Annotations[needsChainAnnotation] != "" {
			if err := a.prepareChain(); err != nil {
				return err
			}
		}
		return run(cmd, args)
	}
}

func refuseArguments(cmd *cobra.Command, args []string) error {
	if len(args) == 0 {
		return nil
	}
	if !cmd.HasSubCommands() {
		return fmt.Errorf("unexpected argument %q", args[0])
	}
	cmd.SuggestionsMinimumDistance = 2
	if near := cmd.SuggestionsFor(args[0]); len(near) > 0 {
		return fmt.Errorf("unknown command %q; did you mean %s?", args[0], strings.Join(near, " or "))
	}
	return fmt.Errorf("unknown command %q", args[0])
}

// must is for mistakes in declaring a command, which any run of the program shows.
func must(err error) {
	if err != nil {
		panic(err)
	}
}
