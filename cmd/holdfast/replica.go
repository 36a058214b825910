package main

import (
	"context"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/health"
	"github.com/holdfast-audit/holdfast/vault"
)

type addedReplicaRecord struct {
	Vault         common.Hash `json:"vault"`
	Version       int         `json:"version"`
	UploadedBytes int64       `json:"uploaded_bytes"`
}

type endedRecord struct {
	Vault       common.Hash `json:"vault"`
	ProviderURL string      `json:"provider_url"`
	Tx          common.Hash `json:"tx"`
	ClosesAt    time.Time   `json:"closes_at"`
}

// abandonedRecord is an unread vault that was given up without notice.
type abandonedRecord struct {
	Vault common.Hash `json:"vault"`
}

func newReplicaCommand(own *owner, out *output) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "replica",
		Short: "Keep further copies, at any provider",
		Long: `Each replica is a full copy under its own mask and keys, and is challenged by itself.
To move to another provider, add a replica there and remove the old one.`,
	}
	cmd.AddCommand(newReplicaAddCommand(own, out), newReplicaListCommand(own, out), newReplicaRemoveCommand(own, out))
	return cmd
}

func newReplicaAddCommand(own *owner, out *output) *cobra.Command {
	return own.command(&cobra.Command{
		Use:     "add URL",
		Short:   "Copy the vault to a provider, and keep that copy up to date",
		Example: "  holdfast replica add https://store.example.org",
		Args:    cobra.ExactArgs(1),
	}, func(ctx context.Context, v *vault.Vault, args []string) error {
		defer out.progress.show("copying")()
		id, result, err := v.AddReplica(ctx, args[0])
		if err == nil {
			out.emit(addedReplicaRecord{id, result.Version, result.Uploaded}, "Replica %s holds version %d; uploaded %s", id, result.Version, display.Size(result.Uploaded))
		}
		return err
	})
}

func newReplicaListCommand(own *owner, out *output) *cobra.Command {
	return own.command(&cobra.Command{
		Use:   "list",
		Short: "List the replicas",
		Args:  cobra.NoArgs,
	}, func(ctx context.Context, v *vault.Vault, _ []string) error {
		status, err := v.Status(ctx)
		table := out.newTable("REPLICA", "PROVIDER", "STATE", "LAST AUDIT")
		defer table.flush()
		for _, r := range status.Replicas {
			var log health.Log
			if r.Last.Outcome == anchor.Posted {
				log, _ = health.Read(ctx, v.Chain(), r.Vault, v.Chain().Address()) // A proof that it lacks is shown as unchecked.
			}
			table.row(describeReplica(r, log), r.ID.Hex()[:10], r.ProviderURL, replicaState(r), lastRound(r, log))
		}
		return err
	})
}

func newReplicaRemoveCommand(own *owner, out *output) *cobra.Command {
	var force bool
	cmd := own.command(&cobra.Command{
		Use:     "remove URL|ID",
		Short:   "Give notice on a replica",
		Long:    "Give notice on a replica, once another has proved that it holds every block of the latest state.",
		Example: "  holdfast replica remove https://old.example.org\n  holdfast replica remove 0x3fa1c09b",
		Args:    cobra.ExactArgs(1),
	}, func(ctx context.Context, v *vault.Vault, args []string) error {
		ended, err := v.RemoveReplica(ctx, args[0], force)
		if err != nil {
			return err
		}
		printEnded(out, ended)
		warnOfEndingDeal(ctx, out, v.Chain(), ended.ID)
		if ended.ID != v.ID() {
			return nil
		}
		replicas, err := v.Replicas(ctx)
		if err != nil {
			return err
		}
		return own.settings.save(map[string]string{"vault": replicas[0].ID.Hex(), "provider": replicas[0].ProviderURL})
	})
	cmd.Flags().BoolVar(&force, "force", false, "don't have another replica prove its blocks first")
	return cmd
}

func printEnded(out *output, e vault.Ended) {
	if e.At.IsZero() {
		out.emit(abandonedRecord{e.ID}, "Gave up %.10s in this home. No notice was given, since it may not be a replica of this vault", e.ID.Hex())
		return
	}
	done := "Gave notice on"
	if e.Tx == (common.Hash{}) {
		done = "Gave up"
	}
	out.emit(endedRecord{e.ID, e.ProviderURL, e.Tx, e.At.UTC()},
		"%s %.10s at %s; the provider may delete its data from %s", done, e.ID.Hex(), e.ProviderURL, localTime(e.At))
}
