package auditor

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/locate"
	"github.com/holdfast-audit/holdfast/storage"
)

// olderStates is how far back the state that a provider still serves is looked for.
const olderStates = 64

// Departure is the monitor's finding that a provider's state is not, or was not, the anchored one.
type Departure struct {
	Type  string      `json:"type"` // "departure"
	Vault common.Hash `json:"vault"`
	Time  time.Time   `json:"time"`
	// Seq is the anchored update that the provider was compared with.
	Seq uint64 `json:"seq"`
	// Packs and Blocks count what the provider can't prove of it.
	Packs  int `json:"packs"`
	Blocks int `json:"blocks"`
	// Unjournaled counts the packs that it would not hand over intact, and that the journal therefore lacks.
	Unjournaled int `json:"unjournaled"`
	// ManifestLost says that it does not know that update at all. ProviderSeq is then the newest that it knows, or 0.
	ManifestLost bool   `json:"manifest_lost"`
	ProviderSeq  uint64 `json:"provider_seq,omitzero"`
	// LastGoodRound is the last qualifying pass, and FirstBadRound the first failure or miss after it. Either may be 0.
	LastGoodRound uint32 `json:"last_good_round"`
	FirstBadRound uint32 `json:"first_bad_round"`
	// Commands counts the owner-signed updates since the last good round.
	Commands uint64 `json:"commands"`
	// Explained says that one of them replaced the state that failed, and that the provider proves the new one.
	Explained bool `json:"explained"`
	// Text says all this in words.
	Text string `json:"text"`
}

func (d Departure) departs() bool { return d.ManifestLost || d.Packs > 0 || d.Unjournaled > 0 }

// explain sets a finding against the chain's record. failed is the round that prompted it, if one did.
func (a *Auditor) explain(ctx context.Context, v *watched, d *Departure, failed anchor.Record) error {
	passes, err := a.config.Chain.History(ctx, v.id, anchor.Query{Outcomes: []anchor.Outcome{anchor.Passed}, Last: keptRecords})
	if err != nil {
		return err
	}
	var good anchor.Record
	for _, r := range passes {
		if r.Qualifies() && (failed.Round == 0 || r.Round < failed.Round) {
			good = r
		}
	}
	bad, err := a.config.Chain.History(ctx, v.id, anchor.Query{Outcomes: []anchor.Outcome{anchor.Failed, anchor.Missed}, Since: good.Time})
	if err != nil {
		return err
	}
	if i := slices.IndexFunc(bad, func(r anchor.Record) bool { return r.Round > good.Round }); i >= 0 {
		d.FirstBadRound = bad[i].Round
	}
	d.LastGoodRound, d.Commands = good.Round, d.Seq-min(good.Seq, d.Seq)
	// Whatever is in the anchored state, the owner's newest signature says to keep.
	d.Explained = !d.departs() && d.Seq > failed.Seq
	if d.ManifestLost {
		if d.ProviderSeq, err = a.servedSeq(ctx, v); err != nil {
			return err
		}
	}
	d.Time, d.Text = time.Now().UTC().Truncate(time.Second), d.words()
	return nil
}

// servedSeq finds the newest update whose manifest the provider has.
func (a *Auditor) servedSeq(ctx context.Context, v *watched) (uint64, error) {
	tried := 0
	for update, err := range a.config.Chain.Updates(ctx, v.id) {
		if tried++; err != nil || tried > olderStates {
			return 0, err
		}
		if _, err := v.provider.Vault(v.id).Manifest(ctx, storage.Hash(update.PackRoot)); !locate.Blames(err) {
			return update.Seq, err
		}
	}
	return 0, nil
}

func (d Departure) words() string {
	var sentences []string
	say := func(when bool, format string, args ...any) {
		if when {
			sentences = append(sentences, fmt.Sprintf(format, args...))
		}
	}
	say(d.ManifestLost, "The provider does not know update %d, which it countersigned.", d.Seq)
	say(d.ProviderSeq != 0, "It serves update %d, as if restored from an old copy.", d.ProviderSeq)
	say(d.Packs > 0, "The provider can't prove %s in %s.", display.Count(d.Blocks, "block"), display.Count(d.Packs, "pack"))
	say(d.Unjournaled > 0, "The journal lacks %s that the provider does not hand over intact.", display.Count(d.Unjournaled, "pack"))
	say(!d.departs(), "A round failed, but the provider now proves every block of update %d.", d.Seq)
	say(d.LastGoodRound != 0, "The last good round was %d.", d.LastGoodRound)
	say(d.LastGoodRound == 0, "No round has passed before.")
	say(d.FirstBadRound != 0, "The first bad round was %d.", d.FirstBadRound)
	say(d.FirstBadRound == 0, "No round has shown it yet.")
	say(d.Explained, "An owner-signed command has replaced the state that failed.")
	say(!d.Explained, "No owner-signed command explains the change.")
	return strings.Join(sentences, " ")
}
