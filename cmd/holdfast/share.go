package main

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/vault"
)

type shareRecord struct {
	Token     string `json:"token,omitempty"`
	ID        string `json:"id"`
	Path      string `json:"path"`
	Version   int    `json:"version"`
	Revisions int    `json:"file_versions"`
}

func describeShare(s vault.Shared) shareRecord {
	return shareRecord{s.Token, s.ID, display.Name(s.Path), s.Version, s.Revisions}
}

func newShareCommand(own *owner, out *output) *cobra.Command {
	var version int
	var list bool
	var revoke string
	cmd := own.command(&cobra.Command{
		Use:   "share PATH",
		Short: "Print a token that reads one file at one version",
		Long: `Print a token that reads one file at one version, and its earlier versions that are kept in the same version group.
It opens no later version and no other file, and the provider serves its holder only those bytes. The
holder needs no home, key or chain.

A token works until it is revoked, until no kept version has that content, or until the replica that
serves it is removed. --list shows the ids that --revoke takes.`,
		Example: `  holdfast share Documents/report.pdf > report.token
  holdfast get --token-file report.token --to .      # on any machine
  holdfast share --list
  holdfast share --revoke ID`,
		Args: func(cmd *cobra.Command, args []string) error {
			if !list && revoke == "" {
				return cobra.ExactArgs(1)(cmd, args)
			} else if len(args) > 0 {
				return fault.Usagef("--list and --revoke take no path")
			}
			return nil
		},
	}, func(ctx context.Context, v *vault.Vault, args []string) error {
		switch {
		case list:
			return listShares(ctx, out, v)
		case revoke != "":
			err := v.Revoke(ctx, revoke)
			if err == nil {
				out.emit(map[string]string{"revoked": revoke}, "Revoked %s", revoke)
			}
			return err
		}
		shared, err := v.Share(ctx, pathArgument(args), version)
		if err == nil {
			out.emit(describeShare(shared), "%s", shared.Token)
			out.log.Info().Str("id", shared.ID).Int("version", shared.Version).Int("precursors", shared.Revisions-1).Msg("whoever has this token can read the file")
		}
		return err
	})
	addVersionFlag(cmd, &version)
	cmd.Flags().BoolVar(&list, "list", false, "list the tokens in force")
	cmd.Flags().StringVar(&revoke, "revoke", "", "end the token with this `id`")
	cmd.MarkFlagsMutuallyExclusive("list", "revoke", "version")
	return cmd
}

func listShares(ctx context.Context, out *output, v *vault.Vault) error {
	shares, err := v.Shares(ctx)
	table := out.newTable("ID", "VERSION", "PATH")
	defer table.flush()
	for _, s := range shares {
		table.row(describeShare(s), s.ID, s.Version, display.Name(s.Path))
	}
	return err
}
