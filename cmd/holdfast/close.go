package main

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"os"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/holdfast-audit/holdfast/vault"
)

func init() { register(groupVault, newCloseCommand) }

func newCloseCommand(a *app) *cobra.Command {
	var yes bool
	cmd := a.ownerCommand(&cobra.Command{
		Use:   "close",
		Short: "End the vault",
		Long: `Give notice on the vault and all its replicas. This can't be undone.

The files can be read until the notice runs out; then the providers delete them. The history stays on chain.`,
		Example: "  holdfast get --to last-copy && holdfast close",
		Args:    cobra.NoArgs,
	}, func(ctx context.Context, v *vault.Vault, _ []string) error {
		if !yes && !a.confirm("The providers will delete every version when the notice runs out. Close the vault?") {
			return errors.New("the vault stays open")
		}
		ended, err := v.End(ctx)
		for _, replica := range ended {
			a.printEnded(replica)
		}
		return err
	})
	cmd.Flags().BoolVarP(&yes, "yes", "y", false, "don't ask on a terminal")
	return cmd
}

// confirm asks only a person at a terminal; a script means what it says.
func (a *app) confirm(question string) bool {
	if file, isFile := a.stdin.(*os.File); !isFile || !term.IsTerminal(int(file.Fd())) || !a.stderr.terminal {
		return true
	}
	_, _ = fmt.Fprintf(a.stderr, "%s [y/N] ", question)
	answer, _ := bufio.NewReader(a.stdin).ReadString('\n')
	answer = strings.ToLower(strings.TrimSpace(answer))
	return answer == "y" || answer == "yes"
}
