package main

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/keyfile"
	"github.com/holdfast-audit/holdfast/internal/units"
	"github.com/holdfast-audit/holdfast/vault"
)

type writerRecord struct {
	Name    string      `json:"name"`
	Account string      `json:"account"`
	Until   time.Time   `json:"until,omitzero"`
	Expired bool        `json:"expired"`
	Tx      common.Hash `json:"tx,omitzero"`
}

func describeWriter(w vault.Writer, tx common.Hash) writerRecord {
	return writerRecord{display.Name(w.Name), w.Account.Hex(), w.Until.UTC(), w.Expired, tx}
}

func expiryText(w vault.Writer) string {
	if w.Until.IsZero() {
		return "never expires"
	} else if w.Expired {
		return "EXPIRED " + localTime(w.Until)
	}
	return "expires " + localTime(w.Until)
}

func newWriterCommand(own *owner, out *output) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "writer",
		Short: "Let a machine add versions without the master key",
		Long: `A writer can store, read, audit and mend. It can't drop anything, close the vault, or change its lock, auditors
or writers. Give one to each machine that is backed up, and keep the master key offline.`,
	}
	cmd.AddCommand(newWriterAddCommand(own, out), own.command(&cobra.Command{
		Use:     "remove NAME",
		Short:   "Revoke a writer",
		Long:    "Revoke the writer with that name or account. It can then neither write nor read, but it keeps the keys to any copy that it has.",
		Example: "  holdfast writer remove laptop",
		Args:    cobra.ExactArgs(1),
	}, func(ctx context.Context, v *vault.Vault, args []string) error {
		w, tx, err := v.RemoveWriter(ctx, display.ParseName(strings.TrimSpace(args[0])))
		if err == nil {
			out.emit(describeWriter(w, tx), "Removed writer %s, account %s", display.Name(w.Name), w.Account)
		}
		return err
	}), own.command(&cobra.Command{
		Use:     "list",
		Short:   "List the writers",
		Example: "  holdfast writer list",
		Args:    cobra.NoArgs,
	}, func(ctx context.Context, v *vault.Vault, _ []string) error {
		writers, err := v.Writers(ctx)
		if err == nil && len(writers) == 0 {
			out.say("The vault has no writers")
		}
		table := out.newTable("NAME", "ACCOUNT", "TERM")
		defer table.flush()
		for _, w := range writers {
			table.row(describeWriter(w, common.Hash{}), display.Name(w.Name), w.Account, expiryText(w))
		}
		return err
	}))
	return cmd
}

func newWriterAddCommand(own *owner, out *output) *cobra.Command {
	var file string
	var until time.Time
	cmd := own.command(&cobra.Command{
		Use:   "add NAME --out FILE",
		Short: "Name a writer, and write its key to a file",
		Long: `Name a new writer on every replica, and write its key to FILE, unencrypted. On the writer's machine,
"holdfast recover --key-file FILE" makes its home; then delete the file. Whoever has it can read the whole vault.

The writer pays for its own updates and rounds, so send a little ether to its account. On a dev chain that is done for you.`,
		Example: "  holdfast writer add laptop --out laptop.key --until 365d",
		Args:    cobra.ExactArgs(1),
	}, func(ctx context.Context, v *vault.Vault, args []string) error {
		saved := false
		w, tx, err := v.AddWriter(ctx, strings.TrimSpace(args[0]), until, func(key *vault.WriterKey) error {
			err := keyfile.CreateWriter(file, key, "")
			if saved = err == nil; errors.Is(err, fs.ErrExist) {
				return fmt.Errorf("%s exists, and may be a key; nothing was changed", display.Name(file))
			}
			return err
		})
		if err != nil && saved {
			return fmt.Errorf("the writer may not be named on every replica, so delete %s, remove the writer if it is listed, and run this again: %w", display.Name(file), err)
		} else if err == nil {
			out.emit(describeWriter(w, tx), "Added writer %s, which %s\nAccount %s\nIts key is in %s", display.Name(w.Name), expiryText(w), w.Account, display.Name(file))
		}
		return err
	})
	cmd.Flags().StringVar(&file, "out", "", "new `file` to write the writer's key to")
	must(cmd.MarkFlagRequired("out"))
	cmd.Flags().Var(parsedValue[time.Time]{&until, "time", parseExpiry, formatTime}, "until", "the writer's last day, or a `time`, or a span from now such as 90d (default: for ever)")
	return cmd
}

// parseExpiry counts a span forward, where other times count it back.
func parseExpiry(text string) (time.Time, error) {
	if span, err := units.ParseDuration(text); err == nil && span > 0 {
		return time.Now().Add(span), nil
	}
	_, last, err := parseTimeSpan(text, time.Now())
	return last, err
}
