package vault

import (
	"context"
	"sync"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/replica"
)

// Replica is one copy of the vault, as the chain shows it.
type Replica struct {
	anchor.Vault
	ProviderURL string
	// Active replicas take updates and rounds. A Current one has the newest state.
	Active, Current bool
	// AuditKey verifies an algebraic replica's proofs. Its provider must never see it.
	AuditKey []byte
	// Unreachable is set by Status if the provider did not answer.
	Unreachable error
	// Version is the newest that readers accept. Rejected describes the first of the writers' updates
	// that they have not accepted since the owner's last, and RejectedUpdate is its number.
	Version        int
	Rejected       string
	RejectedUpdate uint64
}

func describeReplicas(set *replica.Set) (replicas []Replica) {
	for _, r := range set.All {
		described := Replica{
			Vault: r.OnChain, ProviderURL: r.URL(), Active: len(replicas) < len(set.Active()), Current: !set.Behind(r),
			AuditKey: r.Secret.AuditKey(), Version: int(r.Version),
		}
		if len(r.Rejected) > 0 {
			described.Rejected, described.RejectedUpdate = r.Rejected[0].String(), r.Rejected[0].Seq
		}
		replicas = append(replicas, described)
	}
	return replicas
}

// Replicas lists the copies from the chain alone, oldest first, with those under notice last.
func (v *Vault) Replicas(ctx context.Context) ([]Replica, error) {
	set, err := v.owner.Load(ctx)
	if err != nil {
		return nil, err
	}
	return describeReplicas(set), nil
}

// ClosedReplicas lists the copies whose notice has run out.
func (v *Vault) ClosedReplicas(ctx context.Context) (closed []anchor.Vault, err error) {
	family, err := v.owner.Family(ctx)
	for _, r := range family {
		if r.OnChain.Closed {
			closed = append(closed, r.OnChain)
		}
	}
	return closed, err
}

// UnreadReplicas lists the vaults of the same key that the last call found, and could not read because the node has
// dropped their terms or updates. They may be replicas.
func (v *Vault) UnreadReplicas() (ids []common.Hash) {
	for _, u := range v.owner.Unread() {
		ids = append(ids, u.ID)
	}
	return ids
}

// Status is the state of a vault.
type Status struct {
	// Latest has no Tx, and a backup's Time is by its writer's clock. It has only its Number and Root if the
	// catalog could not be read, and then Unreadable says why.
	Latest     Version
	Unreadable error
	// Versions counts those that are kept.
	Versions  int
	GroupSize int
	Parity    float64
	Replicas  []Replica
}

// Status reads the chain and the catalog, and asks each provider whether it is there.
func (v *Vault) Status(ctx context.Context) (Status, error) {
	s, err := v.load(ctx)
	if err != nil {
		return Status{}, err
	}
	status := Status{
		Latest:    Version{Number: int(s.replicas.Lead.Version), Root: s.replicas.Lead.Root},
		GroupSize: int(s.settings.GroupSize), Parity: s.settings.Parity, Replicas: describeReplicas(s.replicas),
	}
	var probes sync.WaitGroup
	for i, r := range s.replicas.All {
		probes.Go(func() { _, status.Replicas[i].Unreachable = r.Client.Info(ctx) })
	}
	c, err := s.openCatalog(ctx)
	if status.Unreadable = err; err == nil && len(c.versions) > 0 {
		status.Latest, status.Versions = describeVersion(c.latest(), byWritersClock(c.latest())), len(c.versions)
	}
	probes.Wait()
	return status, nil
}
