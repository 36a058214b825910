package health

import (
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

// world is a vault whose true condition the test knows. Its rounds draw real samples.
type world struct {
	*story
	random *rand.Rand
	// bad is the number of damaged blocks. proven says that a round has met damage, and the vault has not been whole since.
	bad    uint64
	proven bool
}

func (w *world) step() {
	openers := []common.Address{owner, auditor, other}
	opener := openers[w.random.IntN(len(openers))]
	switch n := w.random.IntN(100); {
	case n < 6:
		w.bad = min(w.vault.Blocks, w.bad+1+w.random.Uint64N(40))
	case n < 9:
		w.bad, w.proven = 0, false
		if w.random.IntN(2) == 0 {
			w.update(anchor.KindPrune, w.vault.Blocks)
		}
	case n < 15:
		w.update(anchor.KindPut, w.vault.Blocks+w.random.Uint64N(300))
	case n < 22:
		w.wait(time.Duration(w.random.Int64N(int64(12 * day))))
	case n < 28:
		w.round([]anchor.Outcome{anchor.Missed, anchor.Void}[n%2])
	case n < 29 && w.vault.ClosesAt.IsZero():
		w.notice(provider, 300*day)
	case n < 35:
		// Another auditor attests whatever it likes.
		w.round(anchor.Passed, fullBy(other))
	case n < 39:
		w.judge(w.bad == 0, fullBy(openers[n%2]))
	default:
		count := min(w.vault.Blocks, []uint64{1, 10, 459, 460, 460, 460, 4600}[w.random.IntN(7)])
		narrow, attested := w.random.IntN(4) == 0 && count < w.vault.Blocks, w.random.IntN(4) == 0
		hit := false
		for drawn := uint64(0); drawn < count && !narrow && !hit; drawn++ {
			hit = w.random.Uint64N(w.vault.Blocks-drawn) < w.bad
		}
		w.judge(!hit || attested && opener == other, samples(uint32(count)), func(r *anchor.Record) {
			if r.Opener, r.Scoped = opener, narrow; attested {
				spot(r)
			}
			r.EndTime = r.Time.Add(time.Duration(w.random.Int64N(int64(w.vault.Terms.Window))))
		})
	}
}

func (w *world) judge(passes bool, shape ...func(*anchor.Record)) {
	if passes {
		w.round(anchor.Passed, shape...)
		return
	}
	w.proven = true
	w.round(anchor.Failed, shape...)
}

// readBack is what a reader gets who walks back only as far as Needed says.
func (s *story) readBack(reader common.Address) (Report, int) {
	log := NewLog(s.vault.Terms, reader)
	records, _ := log.Needed(s.vault, func(yield func(anchor.Record, error) bool) {
		for _, r := range slices.Backward(s.records) {
			if !yield(r, nil) {
				return
			}
		}
	}, nil)
	log.Add(records...)
	return Assess(s.vault, log, s.vault.Now), len(records)
}

func TestNoSequenceOfSampledRoundsHidesAProvenLoss(t *testing.T) {
	testtool.SkipUnlessLong(t)
	var lucky, healthy, shortened int
	for seed := range uint64(60) {
		random := rand.New(rand.NewPCG(seed, 11))
		w := &world{story: newStory([]uint64{100, 1500, 6000}[seed%3]), random: random}
		for step := range 120 {
			w.step()
			for _, reader := range []common.Address{owner, auditor, stranger} {
				report := w.report(reader)
				if w.proven && report.State != Failed {
					t.Fatalf("seed %d, step %d: %d blocks are lost, a round has shown it, and %s sees %s", seed, step, w.bad, reader, outline(report))
				}
				short, read := w.readBack(reader)
				if short.State != report.State || !slices.Equal(short.Codes(), report.Codes()) {
					t.Fatalf("seed %d, step %d: the last %d records give %s, and all give %s", seed, step, read, outline(short), outline(report))
				}
				if read < len(w.records) {
					shortened++
				}
			}
			if last := w.records[len(w.records)-1]; w.proven && last.Outcome == anchor.Passed && last.Qualifies() {
				lucky++
			}
			if w.vault.Verified.Failed > 0 && w.report(stranger).State == Passed {
				healthy++
			}
		}
		w.wait(time.Hour)
		if w.round(anchor.Passed, fullBy(owner)); w.report(stranger).State == Failed {
			t.Fatalf("seed %d: the owner's full check does not end the loss", seed)
		}
	}
	if lucky < 200 || healthy < 200 || shortened < 200 {
		t.Errorf("the histories are too tame: %d lucky passes, %d healthy after a loss, %d read in part", lucky, healthy, shortened)
	}
}
