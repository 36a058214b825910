package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/holdfast-audit/holdfast/internal/display"
)

// group is a heading in the help, and the commands under it.
type group struct {
	title    string
	commands []*cobra.Command
}

// otherGroup also has cobra's own commands.
const otherGroup = "Other:"

// commands hands each top-level command the parts that it needs.
func (a *app) commands() []group {
	in, out, chain, own := a.stdin, a.out, a.chain, a.owner
	return []group{
		{"Get started:", []*cobra.Command{newUpCommand(own, out), newInitCommand(own), newRecoverCommand(own, out)}},
		{"Store and restore:", []*cobra.Command{
			newPutCommand(own, in, out), newEditCommand(own, in, out), newRmCommand(own, out), newPruneCommand(own, out),
			newGetCommand(own, in, out), newCatCommand(own, in, out), newMountCommand(own), newShareCommand(own, out),
			newLsCommand(own, out), newDiffCommand(own, out), newVersionsCommand(own, out),
		}},
		{"Audit and repair:", []*cobra.Command{
			newScanCommand(own, in, out), newAuditCommand(own, out), newHistoryCommand(chain, out), newReportCommand(chain, out),
			newLocateCommand(own, out), newRepairCommand(own, out),
			newVerifyCommand(own, out), newReceiptCommand(own, in, out), newWeightsCommand(own, in, out),
		}},
		{"Manage the vault:", []*cobra.Command{
			newStatusCommand(own, out), newNameCommand(own, out), newReplicaCommand(own, out), newAuditorCommand(own, out),
			newKeyCommand(own, out), newReanchorCommand(own, out), newMigrateCommand(own, out), newCloseCommand(own, in, out),
		}},
		{"Survive a stolen key:", []*cobra.Command{newLockCommand(own, out), newWriterCommand(own, out), newUndoCommand(own, out)}},
		{"Pay by proof:", []*cobra.Command{newDealCommand(own, in, out)}},
		{"Run the services:", []*cobra.Command{
			newDevnetCommand(out), newDeployCommand(chain, out), newProviderCommand(chain, in, out), newWatchCommand(own, out),
			newDoctorCommand(own, out),
		}},
		{otherGroup, []*cobra.Command{newVersionCommand(out)}},
	}
}

func (a *app) newRoot(groups []group) *cobra.Command {
	root := &cobra.Command{
		Use:   "holdfast",
		Short: "Keep files at a provider that proves, on chain, that it still holds them",
		Long: `Holdfast keeps encrypted files at a storage provider that nobody has to trust. The provider
proves on a schedule that it still holds them, and an Ethereum contract checks each proof.
It also audits, where they are, the files that another tool keeps, such as a restic or borg repository.

Exit codes: 0 fine; 1 could not do it; 2 wrong usage; 3 an audit failed or was missed, or
data did not verify; 4 stored, but some files could not be read.`,
		Example:       "  holdfast up --once --in-place ./restic-repo\n  holdfast up --once ~/Documents\n  holdfast get --to restored",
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
	root.SetOut(a.out.stdout)
	root.SetErr(a.out.stderr)
	a.addGlobalFlags(root)
	for _, g := range groups {
		root.AddGroup(&cobra.Group{ID: g.title, Title: g.title})
		for _, cmd := range g.commands {
			cmd.GroupID = g.title
			root.AddCommand(cmd)
		}
	}
	addBuiltins(root)
	eachCommand(root, a.adopt)
	return root
}

func (a *app) addGlobalFlags(root *cobra.Command) {
	flags := root.PersistentFlags()
	flags.StringVar(&a.settings.home.Dir, "home", "", "`folder` of keys, config.toml and caches (default: $HOLDFAST_HOME, or the platform's data folder)")
	flags.BoolVar(&a.out.json, "json", false, "print one JSON object per line")
	flags.StringVar(&a.out.logLevel, "log-level", "info", "lowest `level` to log: "+strings.Join(logLevels, ", "))
	flags.String("passphrase-file", "", "`file` with the passphrase of the key files (or set HOLDFAST_PASSPHRASE)")
	markSettings(root, "log-level")
	markPathSettings(root, "passphrase-file")
	must(root.MarkPersistentFlagDirname("home"))
	complete(root, "log-level", logLevels)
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
		return explainKind(cmd, run(cmd, args))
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

// topName is the first word of the command after "holdfast".
func topName(cmd *cobra.Command) string {
	for cmd.HasParent() && cmd.Parent().HasParent() {
		cmd = cmd.Parent()
	}
	return cmd.Name()
}

// explainArgumentCount shows the command's form in place of cobra's count, which has no type to look for.
func explainArgumentCount(cmd *cobra.Command, args []string, err error) error {
	if err == nil || !strings.Contains(err.Error(), "arg(s)") {
		return err
	}
	return fmt.Errorf("expected %s %s, and got %s", cmd.Parent().CommandPath(), cmd.Use, display.Count(len(args), "argument"))
}

// addBuiltins adds cobra's own commands now, so that they too report wrong usage.
func addBuiltins(root *cobra.Command) {
	root.SetHelpCommandGroupID(otherGroup)
	root.SetCompletionCommandGroupID(otherGroup)
	root.InitDefaultHelpCmd()
	root.InitDefaultCompletionCmd()
	help, _, err := root.Find([]string{"help"})
	must(err)
	help.Args = func(_ *cobra.Command, args []string) error {
		topic, rest, err := root.Find(args)
		if err != nil {
			return err
		}
		return refuseArguments(topic, rest)
	}
	standardHelp := root.HelpFunc()
	root.SetHelpFunc(func(cmd *cobra.Command, args []string) {
		var text strings.Builder
		out := cmd.OutOrStdout()
		cmd.SetOut(&text)
		standardHelp(cmd, args)
		listSettings(cmd)
		cmd.SetOut(out)
		cmd.Print(wrap(text.String(), lineWidth))
	})
}

func listSettings(cmd *cobra.Command) {
	var names []string
	note := func(flag *pflag.Flag) {
		if isSetting(flag) && !flag.Hidden {
			names = append(names, flag.Name)
		}
	}
	cmd.LocalFlags().VisitAll(note)
	cmd.InheritedFlags().VisitAll(note)
	slices.Sort(names)
	cmd.Printf("\nSettings, also read from HOLDFAST_* variables and config.toml:\n  %s\n", strings.Join(names, ", "))
}
