package escrow_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common"
)

// world is one escrow with its vaults, beside the model of them. It chooses the moves and the times.
type world struct {
	*rig
	random *rand.Rand
	// honest has the provider prove each period in time, whatever the others do.
	honest   bool
	all      []*modelVault
	touched  *modelVault // by the present move
	ledgers  map[*modelDeal]*ledger
	balances map[purse]int64 // as changes since the start
	counts   map[string]int
	story    []string
	made     int // calls
}

type purse struct{ currency, account common.Address }

func newWorld(t testing.TB, seed, number uint64, counts map[string]int) *world {
	w := &world{
		rig: newRig(t), random: rand.New(rand.NewPCG(seed, number)), honest: number%3 == 2,
		ledgers: map[*modelDeal]*ledger{}, balances: map[purse]int64{}, counts: counts,
	}
	// The owner of one vault provides another, so that no account has only one role.
	pairs := [][2]*party{{owner, provider}, {provider, owner}, {stranger, provider}}
	if w.honest {
		pairs = pairs[:1] // Two deals could need the provider in the same second.
	}
	for _, pair := range pairs[:w.between(1, int64(len(pairs)))] {
		v := w.newVault(vaultTerms{pair[0], pair[1], pick[int64](w, 10, 100, 5000), pick[int64](w, 0, 0, 20), pick[int64](w, 0, 50, 5000)})
		w.all = append(w.all, &modelVault{vault: v, turns: map[*party]int64{}, reached: w.reached})
	}
	return w
}

func pick[T any](w *world, choices ...T) T     { return choices[w.random.IntN(len(choices))] }
func (w *world) oneIn(n int) bool              { return w.random.IntN(n) == 0 }
func (w *world) between(low, high int64) int64 { return low + w.random.Int64N(high-low+1) }
func (w *world) reached(outcome string)        { w.counts[outcome]++ }

// mostly is the party whose call it is, or now and then any.
func (w *world) mostly(p *party) *party {
	if w.oneIn(12) {
		return pick(w, parties...)
	}
	return p
}

// recent is mostly the last of a list.
func recent[T any](w *world, list []T) T {
	if w.oneIn(8) {
		return pick(w, list...)
	}
	return list[len(list)-1]
}

// expect compares a call's fate with the model's, and reports whether it was accepted.
func (w *world) expect(call string, by *party, got receipt, why reasons) bool {
	w.made++
	w.story = append(w.story, fmt.Sprintf("at %d in block %d, vault %d: %s by %s %s", w.now, w.number(), slices.Index(w.all, w.touched), call, by.name, got.refusal))
	if len(why) == 0 && got.refusal != "" || len(why) > 0 && !slices.Contains(why, got.refusal) {
		w.t.Fatalf("%s by %s: the contract's refusal is %q, and the model's reasons are %q", call, by.name, got.refusal, why)
	}
	if len(why) > 0 {
		w.reached("refused: " + got.refusal)
		return false
	}
	w.reached("accepted: " + call)
	// The model leaves it to the contract when a missed round is recorded.
	for number, outcome := range got.ended() {
		if r := w.touched.rounds[number-1]; outcome == missed {
			equal(w.t, "a round that is recorded as missed", [2]uint8{r.outcome, r.outcomeAt(w.now)}, [2]uint8{open, missed})
			r.outcome = missed
		}
	}
	return true
}

func (w *world) ends(v *modelVault, r *modelRound, outcome uint8, got receipt) {
	equal(w.t, "the recorded outcome", got.ended()[r.challenge.Round], outcome)
	v.record(r, outcome)
}

// do makes a move, and checks what it has touched.
func (w *world) do(v *modelVault, move func()) {
	w.touched = v
	move()
	w.check(v)
}

func (w *world) lastCalls() string { return strings.Join(w.story[max(0, len(w.story)-30):], "\n") }

// step makes one move or a few, or lets time pass.
func (w *world) step() {
	v := pick(w, w.all...)
	d := v.live()
	switch n := w.random.IntN(100); {
	case n < 20:
		w.passTime(w.randomTime(v))
	case n < 60 && d != nil:
		w.advance(d)
	case n < 55 || len(v.deals) == 0 && n < 80:
		w.do(v, func() { w.propose(v) })
	case n < 84 && len(v.deals) > 0:
		d = recent(w, v.deals)
		w.do(v, func() { w.anyDealMove(d) })
	case n == 99 && w.oneIn(10):
		w.crowd(v, pick(w, v.owner, auditor))
	default:
		w.do(v, func() { w.anyVaultMove(v) })
	}
}

// crowd opens ordinary rounds until one is refused.
func (w *world) crowd(v *modelVault, by *party) {
	for room := true; room; {
		w.do(v, func() { room = w.openOrdinary(v, by) })
	}
}

// advance makes the move that a deal is waiting for, so that runs get deep.
func (w *world) advance(d *modelDeal) {
	switch r := d.newest; {
	case d.stage == proposed:
		w.do(d.of, func() { w.accept(d) })
	case !d.this.opened:
		if w.oneIn(70) {
			w.crowd(d.of, d.owner)
		}
		w.do(d.of, func() { w.open(d, w.mostly(d.provider)) })
	case d.this.awaited != nil && !w.oneIn(3):
		if w.oneIn(4) {
			w.passTime(r.judgeBy + w.between(0, 1))
		}
		w.do(d.of, func() { w.judge(r) })
	case r == nil || r.outcomeAt(w.now) != open:
		w.passTime(pick(w, d.periodEnd(), d.periodEnd(), w.randomTime(d.of)))
	case w.number() <= r.challenge.OpenedBlock+2 && !w.oneIn(8):
		w.passTime(w.now + 1)
		w.passTime(w.now + 1)
	default:
		w.do(d.of, func() { w.anyAnswer(r, d.terms.judgeTime != 0 && !w.oneIn(6)) })
	}
}

func (w *world) anyAnswer(r *modelRound, post bool) {
	f := pick(w, flawless, flawless, wrongProof, flaw(w.between(0, int64(flaws-1))), flaw(w.between(0, int64(flaws-1))))
	by := w.mostly(r.deal.provider)
	if w.honest && by == r.deal.provider {
		f = flawless
	}
	w.answer(r, by, post, f)
}

func (w *world) anyDealMove(d *modelDeal) {
	rounds := slices.DeleteFunc(slices.Clone(d.of.rounds), func(r *modelRound) bool { return r.deal == nil })
	switch n := w.random.IntN(30); {
	case n < 8 && len(rounds) > 0:
		if r := recent(w, rounds); n < 5 {
			w.anyAnswer(r, w.oneIn(2))
		} else {
			w.judge(r)
		}
	case n < 11:
		w.open(d, w.mostly(d.provider))
	case n < 12:
		w.accept(d)
	case n < 13:
		w.propose(d.of)
	case n < 15:
		w.end(d)
	case n < 21:
		w.fund(d)
	default:
		w.withdraw(d)
	}
}

func (w *world) anyVaultMove(v *modelVault) {
	switch n := w.random.IntN(100); {
	case n < 4 && w.made > callsInAWorld*3/4: // Little can happen after that.
		w.close(v)
	case n < 8:
		w.trespass(v)
	case n < 22 && len(v.rounds) > 0:
		w.expire(v, recent(w, v.rounds))
	case n < 36 && len(v.rounds) > 0:
		w.concedeOrdinary(v, recent(w, v.rounds))
	case n < 65 && v.blocks > 0:
		w.openOrdinary(v, w.mostly(pick(w, v.owner, auditor)))
	default:
		w.resize(v)
	}
}

// randomTime favours the seconds around those at which a rule changes.
func (w *world) randomTime(v *modelVault) int64 {
	d := v.live()
	if d == nil || w.oneIn(2) {
		return w.now + w.between(1, 3)
	}
	edges := []int64{d.terms.expiry}
	if d.stage == running {
		far := d.periodEnd() + d.terms.period*w.between(1, 4)
		if !w.honest && w.oneIn(10) {
			far += d.terms.period * w.between(1, 2000)
		}
		edges = []int64{d.periodEnd(), d.periodEnd(), d.periodEnd() - d.terms.judgeTime, far}
		if r := d.this.awaited; r != nil {
			edges = append(edges, r.judgeBy, r.judgeBy, r.judgeBy)
		} else if r := d.newest; r != nil && r.outcome == open {
			edges = append(edges, r.deadline, r.deadline)
		}
	}
	return max(w.now+1, pick(w, edges...)+w.between(-1, 1))
}

// passTime mines up to a time. An honest provider stops on the way, at the last moment at which it can serve a period.
func (w *world) passTime(until int64) {
	for w.now < until {
		next := until
		if d := w.all[0].live(); w.honest && d != nil && d.stage == running {
			switch {
			case d.this.paid || d.this.awaited != nil:
				next = min(until, d.periodEnd())
			case w.now < d.lastMoment():
				next = min(until, d.lastMoment())
			default:
				w.serve(d)
				continue
			}
		}
		w.tick(next)
	}
}

// lastMoment leaves a provider the three chain blocks that a seed takes.
func (d *modelDeal) lastMoment() int64 {
	if d.this.opened {
		return d.newest.deadline - 3
	}
	return d.periodEnd() - 4
}

func (w *world) serve(d *modelDeal) {
	if !d.this.opened {
		w.do(d.of, func() { w.open(d, d.provider) })
	}
	if r := d.newest; r != nil {
		for w.number() <= r.challenge.OpenedBlock+2 {
			w.tick(w.now + 1)
		}
		w.do(d.of, func() { w.answer(r, d.provider, false, flawless) })
	}
}

// tick also holds the contract to what it foretold of that time.
func (w *world) tick(time int64) {
	d := pick(w, w.all...).live()
	var foretold books
	if d != nil {
		foretold = d.booksAt(time)
	}
	w.extra = make([]byte, pick(w, 0, 1, 32, 97))
	w.mineAt(time)
	for _, v := range w.all {
		if d := v.live(); d != nil {
			d.catchUp()
		}
	}
	if d != nil {
		equal(w.t, "the deal as it was foretold", foretold, d.expectedBooks())
	}
}
