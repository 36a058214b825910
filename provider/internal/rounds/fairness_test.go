package rounds

import (
	"context"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

func TestSharesServeByDeadlineAndStayEven(t *testing.T) {
	const quantum = 10
	for seed := range uint64(50) {
		random, s := rand.New(rand.NewPCG(seed, 0)), newFairShare(quantum)
		var waiting []*job
		for owner := range byte(4) {
			for range 1 + random.IntN(40) {
				waiting = append(waiting, &job{owner: common.Address{owner}, Round: anchor.Round{
					Samples: 1 + random.Uint32N(quantum), Deadline: time.Unix(random.Int64N(100)*int64(owner+1), 0),
				}})
			}
		}
		served := map[common.Address]uint32{}
		for first := true; len(waiting) > 0; first = false {
			next := s.choose(waiting)
			for _, other := range waiting {
				if (first || other.owner == next.owner) && other.Deadline.Before(next.Deadline) {
					t.Fatalf("seed %d: a later deadline went first", seed)
				}
				if served[next.owner] >= served[other.owner]+quantum {
					t.Fatalf("seed %d: a tenant who has had %d went before one who has had %d", seed, served[next.owner], served[other.owner])
				}
			}
			s.charge(next.owner, uint64(next.Samples))
			served[next.owner] += next.Samples
			waiting = slices.DeleteFunc(waiting, func(j *job) bool { return j == next })
		}
	}
}

func TestGasSpendingIsSharedAndStartsAgainEachDay(t *testing.T) {
	t.Parallel()
	ctx, owner, now := t.Context(), common.Address{1}, time.Date(2030, 1, 1, 23, 0, 0, 0, time.UTC)
	store := newStore(t)
	process := func() *Budgets {
		l := NewBudgets(sharedFolder{store}, zerolog.Nop())
		l.now = func() time.Time { return now }
		l.Set(func(common.Address) int64 { return 100 })
		return l
	}
	a, b := process(), process()
	check(t, b.admit(ctx, owner, 100))
	check(t, a.reserve(ctx, owner, 60))
	refused(t, a.reserve(ctx, owner, 60), errOverBudget, "100 a day")
	a.settle(owner, 60, 50)
	a.save(ctx, owner)
	b.reload()
	check(t, b.admit(ctx, owner, 50))
	refused(t, b.admit(ctx, owner, 51), errOverBudget, "")
	now = now.Add(time.Hour)
	check(t, b.admit(ctx, owner, 100))
	check(t, process().admit(ctx, owner, 100))
}

type countedPuts struct {
	blob.Store
	count int
}

func (c *countedPuts) Put(ctx context.Context, objects ...blob.Object) error {
	c.count++
	return c.Store.Put(ctx, objects...)
}

func TestTheSpendingOfABatchIsOneWrite(t *testing.T) {
	t.Parallel()
	ctx, owner, store := t.Context(), common.Address{1}, &countedPuts{Store: newStore(t)}
	process := func() *Budgets {
		b := NewBudgets(store, zerolog.Nop())
		b.now = func() time.Time { return time.Unix(0, 0) }
		b.Set(func(common.Address) int64 { return 100 })
		return b
	}
	b := process()
	for range 20 {
		check(t, b.reserve(ctx, owner, 5))
		b.settle(owner, 5, 4)
	}
	for range 20 {
		b.save(ctx, owner)
	}
	if refused(t, process().admit(ctx, owner, 21), errOverBudget, ""); store.count != 1 {
		t.Errorf("it took %d writes", store.count)
	}
}

func TestVaultsTakeTurns(t *testing.T) {
	queue, now := NewQueue(), time.Now()
	flooded, quiet := common.Hash{1}, common.Hash{2}
	for number := range uint32(50) {
		queue.add(nil, anchor.Round{Vault: flooded, Number: number, Deadline: now.Add(time.Duration(number))})
	}
	queue.add(nil, anchor.Round{Vault: quiet, Deadline: now.Add(time.Hour)})
	queue.add(nil, anchor.Round{Vault: common.Hash{3}, Attested: true})
	for i, want := range []roundKey{{nil, flooded, 0}, {nil, quiet, 0}, {nil, flooded, 1}} {
		if got := queue.next(t.Context()).key(); got != want {
			t.Fatalf("job %d is %v, not %v", i, got, want)
		}
	}
}
