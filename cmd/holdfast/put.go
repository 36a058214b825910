package main

import (
	"context"
	"slices"

	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/vault"
)

func init() { register(groupFiles, newPutCommand) }

func newPutCommand(a *app) *cobra.Command {
	var options vault.PutOptions
	var name string
	cmd := a.ownerCommand(&cobra.Command{
		Use:   "put PATH...",
		Short: "Store files and folders as a new version",
		Long: `Store each path under its base name, as a new version. Other names in the vault stay.

Only new chunks are sent, and an interrupted put resumes where it stopped. A file that can't be
read is named and keeps the content it had; the rest is stored, and the exit code is 4.`,
		Example: `  holdfast put ~/Documents ~/Pictures --exclude '*.tmp'
  pg_dump shop | holdfast put - --name dumps/shop.sql`,
		Args: func(cmd *cobra.Command, args []string) error {
			if fromStdin := slices.Contains(args, "-"); fromStdin != (name != "") || fromStdin && len(args) > 1 {
				return fault.Usagef("to store standard input, give - alone, with --name")
			}
			return cobra.MinimumNArgs(1)(cmd, args)
		},
	}, func(ctx context.Context, v *vault.Vault, args []string) error {
		if name == "" {
			return a.put(ctx, v, args, options)
		}
		defer a.showProgress("storing")()
		result, err := v.PutStream(ctx, display.ParseName(name), a.stdin)
		return a.printChange("stored", result, err)
	})
	addExcludeFlags(cmd, &options)
	cmd.Flags().StringVar(&name, "name", "", "`path` in the vault for what comes from standard input")
	return cmd
}

func addExcludeFlags(cmd *cobra.Command, options *vault.PutOptions) {
	cmd.Flags().StringArrayVar(&options.Exclude, "exclude", nil, "`glob` of names to leave out, as in .gitignore; may be repeated")
	cmd.Flags().StringArrayVar(&options.ExcludeFiles, "exclude-file", nil, "`file` with one such glob a line; may be repeated")
	markSettings(cmd, "exclude")
	markPathSettings(cmd, "exclude-file")
}

func (a *app) put(ctx context.Context, v *vault.Vault, paths []string, options vault.PutOptions) error {
	finish := a.showProgress("storing")
	result, err := v.Put(ctx, paths, options)
	finish()
	return a.printChange("stored", result, err)
}
