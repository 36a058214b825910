package anchor

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"golang.org/x/sync/errgroup"

	"github.com/holdfast-audit/holdfast/anchor/internal/node"
	"github.com/holdfast-audit/holdfast/bindings"
)

// Tally counts rounds by outcome.
type Tally struct {
	Passed uint32 `json:"passed"`
	Failed uint32 `json:"failed"`
	Missed uint32 `json:"missed"`
	Void   uint32 `json:"void"`
	Open   uint32 `json:"open"`
}

func (t Tally) sum() uint32 { return t.Passed + t.Failed + t.Missed + t.Void + t.Open }

// RoundStatus is how a round stands.
type RoundStatus struct {
	Number   uint32
	Outcome  Outcome
	Attested bool
	// Expiry is the last second at which it can be answered or attested. It is zero once
	// the outcome is recorded.
	Expiry time.Time
}

// Status is the part of a vault that the contract stores. Rounds whose time has run out count as
// missed or void, whether or not anyone has recorded that.
type Status struct {
	ID       common.Hash
	Owner    common.Address
	Provider common.Address
	// State and Seq are those of the last update. The next command has Previous State and Seq+1.
	State  common.Hash
	Seq    uint64
	Blocks uint64
	// ClosesAt is zero unless a party gave notice; Closed says that the notice has run out.
	ClosesAt time.Time
	Closed   bool

	Rounds     uint32
	Verified   Tally         // rounds that the contract judges
	Attested   Tally         // rounds that their opener judges
	Posted     uint32        // proofs of deals that nobody has had judged, which are in neither tally
	LastOpened time.Time     // of the last round that is not a deal's
	Last       RoundStatus   // the newest round that is not open; zero if there is none
	Open       []RoundStatus // oldest first

	// AsOf is the chain block that was read, and Now the chain's time.
	AsOf uint64
	Now  time.Time

	createdBlock, updatedBlock, lastEventBlock uint64
	mark                                       mark
}

// Status reads a vault's state and counters in one round trip.
func (c *Client) Status(ctx context.Context, id common.Hash) (Status, error) {
	return c.reader.status(ctx, id)
}

func (rd *reader) status(ctx context.Context, id common.Hash) (Status, error) {
	var now time.Time
	var head uint64
	var group errgroup.Group
	group.Go(func() (err error) {
		now, head, err = rd.node.Clock(ctx)
		return err
	})
	raw, err := rd.rawStatus(ctx, id)
	if err := cmp.Or(err, group.Wait()); err != nil {
		return Status{}, err
	}
	// A state that is older than the clock may lack a failure. Only one read after the clock proves that no answer came in time.
	if raw.ChainBlock < head || slices.ContainsFunc(raw.Unrecorded, func(r bindings.RoundStatus) bool { return hasJustLapsed(r, now) }) {
		if raw, err = rd.rawStatusSince(ctx, id, head); err != nil {
			return Status{}, err
		}
	}
	return statusOf(id, raw, now), nil
}

// rawStatusSince takes no state from before a chain block that the node has shown.
func (rd *reader) rawStatusSince(ctx context.Context, id common.Hash, head uint64) (bindings.Status, error) {
	return node.OutwaitLag(ctx, rd.node, isReorg, func() (bindings.Status, error) {
		raw, err := rd.rawStatus(ctx, id)
		if err == nil && raw.ChainBlock < head {
			err = fmt.Errorf("%s is at chain block %d, but shows vault %.10s as of chain block %d: either a node behind it is stuck, or %w",
				rd.node.Conn.Name, head, id.Hex(), raw.ChainBlock, ErrReorged)
		}
		return raw, err
	})
}

// hasJustLapsed reports a round that was open in the newest chain block, and is not by now.
func hasJustLapsed(r bindings.RoundStatus, now time.Time) bool {
	return outcomeOf(r.Outcome) == Open && now.After(unix(r.Expiry))
}

func (rd *reader) rawStatus(ctx context.Context, id common.Hash) (bindings.Status, error) {
	raw, err := view(ctx, rd, "latest", holdfast.PackStatus(id), holdfast.UnpackStatus)
	if err != nil {
		return raw, fmt.Errorf("vault %s: %w", id, err)
	}
	return raw, nil
}

// untimedStatus saves a request, for a caller that asks nothing that depends on the time.
func (rd *reader) untimedStatus(ctx context.Context, id common.Hash) (Status, error) {
	raw, err := rd.rawStatus(ctx, id)
	return statusOf(id, raw, time.Time{}), err
}

// statusOf brings the contract's view forward to now, since a dev chain's head may be old.
func statusOf(id common.Hash, raw bindings.Status, now time.Time) Status {
	// A state that is newer than the clock may show a round as lapsed, which the history would then still show as open.
	for _, r := range raw.Unrecorded {
		if expiry := unix(r.Expiry); outcomeOf(r.Outcome) != Open && !now.After(expiry) {
			now = expiry.Add(time.Second)
		}
	}
	tally := func(t bindings.Tally) Tally { return Tally{t.Passed, t.Failed, t.Missed, t.Abandoned, t.Open} }
	s := Status{
		ID: id, Owner: raw.Owner, Provider: raw.Provider, State: raw.State, Seq: raw.Seq, Blocks: raw.Blocks,
		Rounds: raw.Rounds, Verified: tally(raw.Verified), Attested: tally(raw.Attested),
		AsOf: raw.ChainBlock, Now: now,
		createdBlock: raw.CreatedBlock, updatedBlock: raw.UpdatedBlock, lastEventBlock: raw.LastEventBlock, mark: markOf(raw),
	}
	if raw.ClosesAt != 0 {
		s.ClosesAt = unix(raw.ClosesAt)
		s.Closed = !now.Before(s.ClosesAt)
	}
	s.LastOpened, s.Posted = timeOrZero(raw.LastOpenedAt), s.Rounds-min(s.Rounds, s.Verified.sum()+s.Attested.sum())
	if raw.Last.Round != 0 {
		s.Last = roundStatusOf(raw.Last, now)
	}
	slices.SortFunc(raw.Unrecorded, func(a, b bindings.RoundStatus) int { return cmp.Compare(a.Round, b.Round) })
	for _, pending := range raw.Unrecorded {
		if outcomeOf(pending.Outcome) != Open {
			continue
		}
		r := roundStatusOf(pending, now)
		switch r.Outcome {
		case Missed:
			s.Verified.Open--
			s.Verified.Missed++
		case Void:
			s.Attested.Open--
			s.Attested.Void++
		default:
			s.Open = append(s.Open, r)
			continue
		}
		if r.Number > s.Last.Number {
			s.Last = r
		}
	}
	return s
}

func roundStatusOf(raw bindings.RoundStatus, now time.Time) RoundStatus {
	r := RoundStatus{Number: raw.Round, Outcome: outcomeOf(raw.Outcome), Attested: raw.Attested}
	if raw.Expiry != 0 {
		r.Expiry = unix(raw.Expiry)
	}
	if hasJustLapsed(raw, now) {
		r.Outcome = lapsed(r.Attested)
	}
	return r
}
