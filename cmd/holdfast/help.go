package main

import (
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

// addBuiltins adds cobra's own commands now, so that they too report wrong usage.
func addBuiltins(root *cobra.Command) {
	root.SetHelpCommandGroupID(groupOther)
	root.SetCompletionCommandGroupID(groupOther)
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
