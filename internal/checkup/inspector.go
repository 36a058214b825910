package checkup

import (
	"context"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/internal/health"
	"github.com/holdfast-audit/holdfast/internal/retry"
	"github.com/holdfast-audit/holdfast/vault"
)

const (
	// A writer anchors in one replica after the other. These are how long the last may take.
	anchoringTime    = 2 * time.Minute
	devAnchoringTime = 3 * time.Second
	// catalogAge is how long the catalog's reasons are reused while the vault does not change.
	catalogAge = 24 * time.Hour
	// defencesAge is the same for the lock and the writers, which change with no update.
	defencesAge = time.Hour
)

// Inspector looks at an owner's vault again and again, for an auditor in that home.
// It is not safe for concurrent use.
type Inspector struct {
	Vault *vault.Vault
	Home  string

	// behind is the state of each replica that was found behind.
	behind map[common.Hash]common.Hash
	// catalog is what the catalog showed when the replicas were in those states.
	catalog []health.Reason
	states  []common.Hash
	readAt  time.Time

	defences   Findings
	defencesAt time.Time
}

// Inspect fits auditor.Config.
func (i *Inspector) Inspect(ctx context.Context) (map[common.Hash][]health.Reason, error) {
	replicas, err := i.settledReplicas(ctx)
	if err != nil {
		return nil, err
	}
	found, err := ofReplicas(ctx, i.Vault, i.Home, replicas, nil)
	if err != nil {
		return nil, err
	}
	var states []common.Hash
	for _, r := range replicas {
		states = append(states, r.State)
	}
	if !slices.Equal(states, i.states) || time.Since(i.readAt) > catalogAge {
		// While the providers are away the rounds say so, and what was found before still holds.
		if reasons, err := ofCatalog(ctx, i.Vault); err == nil {
			i.catalog, i.states, i.readAt = reasons, states, time.Now()
		}
	}
	found.add(common.Hash{}, i.catalog...)
	if time.Since(i.defencesAt) > defencesAge || len(i.defences) > 0 {
		defences, err := ReadDefences(ctx, i.Vault)
		if err != nil {
			return nil, err
		}
		i.defences, i.defencesAt = defences.findings(i.Vault, replicas[0]), time.Now()
	}
	found.merge(i.defences)
	return found, nil
}

// settledReplicas counts a replica as behind only once it has stood still for longer than a writer takes.
func (i *Inspector) settledReplicas(ctx context.Context) ([]vault.Replica, error) {
	replicas, err := i.Vault.Replicas(ctx)
	known := i.behind
	i.behind = map[common.Hash]common.Hash{}
	wait := false
	for _, r := range replicas {
		if r.Active && !r.Current {
			i.behind[r.ID], wait = r.State, wait || known[r.ID] != r.State
		}
	}
	if !wait {
		return replicas, err
	}
	pause := anchoringTime
	if i.Vault.Chain().Dev() {
		pause = devAnchoringTime
	}
	if err := retry.Sleep(ctx, pause); err != nil {
		return nil, err
	}
	replicas, err = i.Vault.Replicas(ctx)
	for at, r := range replicas {
		replicas[at].Current = r.Current || i.behind[r.ID] != r.State
	}
	return replicas, err
}
