package doctor

import (
	"context"
	"fmt"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/replica"
)

// checkOldUpdates tries what recover would need on a node without the old logs. No round covers a provider's copy of them.
func (e *examination) checkOldUpdates(ctx context.Context, created uint64, serving []*replica.Replica) {
	begin, _ := e.contract.LogsBegin(ctx, created) // The check of the node reports a failure.
	if begin != 0 {
		e.passf(checkStore, "the node has dropped the logs before chain block %d, so the vault's earlier record is now only in this home, "+
			"and its updates at its providers", begin)
	}
	for _, r := range serving {
		switch err := fetchUpdates(ctx, e.contract, r); {
		case err == nil:
		case begin > r.OnChain.Created.Block:
			e.failf(checkStore, "recover would fail on this node, since provider %s does not give all the vault's updates. "+
				"Keep this home, and %w in one that has them: %w", r.URL(), fault.Repair, err)
		default:
			e.report(Finding{checkStore, true, true, fmt.Errorf("recover will fail once the node drops its old logs, "+
				"since provider %s does not give all the vault's updates: %w", r.URL(), err)})
		}
	}
}

// fetchUpdates follows a provider's copy from the contract's state back to the terms, as a new home would.
func fetchUpdates(ctx context.Context, chain *anchor.Client, r *replica.Replica) error {
	fetch := func(ctx context.Context, _ common.Address, _ common.Hash, _ anchor.Terms, from uint64) ([]byte, error) {
		return r.Remote.Updates(ctx, from)
	}
	_, err := chain.WithArchive(anchor.Archive{Store: scratch{}, UpdatesOnly: true, Fetch: fetch}).ImportUpdates(ctx, r.ID, nil)
	return err
}

// scratch is an archive's store in memory.
type scratch map[string][]byte

func (s scratch) Load(_ context.Context, name string) ([]byte, error) { return s[name], nil }

func (s scratch) Save(_ context.Context, name string, data []byte) error {
	s[name] = data
	return nil
}
