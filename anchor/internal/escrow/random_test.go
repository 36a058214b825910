package escrow_test

import (
	"flag"
	"maps"
	"slices"
	"testing"
)

var (
	modelSeed  = flag.Uint64("model-seed", 1, "the seed of the random calls")
	modelCalls = flag.Int("model-calls", leastCalls, "how many random calls to make")
)

const (
	// leastCalls reach every outcome below, with the default seed.
	leastCalls = 5000
	// A new escrow begins after so many calls, since closed vaults and long histories add nothing but time.
	callsInAWorld = 400
)

var outcomes = []string{
	"a proof passed", "a proof failed", "a round was conceded", "a round was answered in its period's last second",
	"a right posted proof was paid unjudged", "a wrong posted proof was paid unjudged", "a posted proof was judged right",
	"a posted proof was judged wrong", "a proof was judged in the last second", "a bounty was withdrawn",
	"a penalty was charged", "a penalty took the last of a stake", "a period was excused", "an empty vault earned the least price",
	"the deposit ended a deal", "the owner ended a deal", "the provider ended a deal", "closing a vault gave a deal's notice",
	"a round was priced at a size that the vault had lost",
	"funding took a notice back", "the most blocks were raised", "an offer expired", "a deal was called off", "a vault had a further deal",
	"a deal's round opened beside 64 others", "an honest provider was paid", "everyone got out", "accepted: expire", "accepted: answer",
	"refused: AlreadyEnding", "refused: AlreadyOpened", "refused: AlreadyStarted", "refused: BadDealSamples", "refused: BadPeriod",
	"refused: BadProviderSignature", "refused: BadRecipient", "refused: CannotPost", "refused: DealExists", "refused: DealOver",
	"refused: NoSuchDeal", "refused: NotAParty", "refused: NotAudit", "refused: NotOwner", "refused: NotProvider", "refused: NotStarted",
	"refused: NothingDue", "refused: NothingToJudge", "refused: RoundEnded", "refused: SeedNotReady", "refused: SmallDeposit",
	"refused: SmallForfeit", "refused: StaleOffer", "refused: StaleSeed", "refused: TooLate", "refused: TooManyOpen", "refused: VaultClosing",
	"refused: WrongChallenge", "refused: WrongExtents", "refused: WrongKey", "refused: WrongMethod", "refused: WrongValue",
}

func TestRandomCallsFollowTheModel(t *testing.T) {
	t.Parallel()
	counts, made, number := map[string]int{}, 0, uint64(0)
	var w *world
	defer func() {
		if t.Failed() && made < *modelCalls {
			t.Logf("with -model-seed %d, the last calls in escrow %d were:\n%s", *modelSeed, number, w.lastCalls())
		}
	}()
	for ; made < *modelCalls; number++ {
		w = newWorld(t, *modelSeed, number, counts)
		for w.made < callsInAWorld {
			if w.step(); w.oneIn(200) {
				w.checkExit()
			}
		}
		w.checkExit()
		for d := range w.ledgers {
			if w.checkDeal(d); w.honest {
				counts["an honest provider was paid"] += int(d.paid)
			}
		}
		made += w.made
	}
	t.Logf("%d calls in %d escrows", made, number)
	for _, outcome := range slices.Sorted(maps.Keys(counts)) {
		t.Logf("%8d %s", counts[outcome], outcome)
	}
	// A short run with another seed may well miss a rare outcome.
	for _, outcome := range outcomes {
		if counts[outcome] == 0 && (made >= leastCalls && *modelSeed == 1 || made >= 10*leastCalls) {
			t.Errorf("the run never reached %q", outcome)
		}
	}
}
