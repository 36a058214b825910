package escrow_test

import (
	"bytes"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor/internal/escrow"
)

// A move makes one call with arguments that are mostly right, says for which reasons the design refuses it, and
// applies it to the model if there are none.

// reasons are errors that a call may be refused with.
type reasons []string

func (r *reasons) when(applies bool, names ...string) {
	if applies {
		*r = append(*r, names...)
	}
}

func (d *modelDeal) unlessLive() (why reasons) {
	why.when(d.stage == over, "DealOver")
	return why
}

func (w *world) randomTerms(v *modelVault) terms {
	t := terms{
		number: uint32(len(v.deals) + 1), payee: v.provider.at, currency: pick(w, ether, w.token), period: pick[int64](w, 12, 30, 61, 600),
		notice: pick[int64](w, 0, 1, 2, 5), samples: w.between(1, mostSamples), expiry: w.now + pick[int64](w, 0, 5, 300, 300, 3000, 3000),
		price: pick(w, 0, w.between(1e9, 1e12), w.between(1e11, 1e12)), least: pick(w, 0, w.between(1, 300), w.between(1, 300)),
		maxBlocks: w.between(1, mostBlocks), penalty: pick(w, 0, w.between(1, 900), w.between(1, 900)), bounty: w.between(0, 200),
		trustsSequencer: w.oneIn(5),
	}
	t.stake = w.between(0, 6*t.penalty)
	if !w.oneIn(3) {
		t.judgeTime = pick(w, 1, t.period/4, t.period/2)
		t.forfeit = t.payFor(t.maxBlocks) + t.penalty + t.bounty + pick(w, 1, w.between(1, 9000))
		t.stake += t.forfeit * w.between(1, 3)
	}
	if w.oneIn(5) {
		pick(w,
			func() { t.number++ }, func() { t.number-- }, func() { t.expiry = w.now - 1 }, func() { t.payee = stranger.at },
			func() { t.period = 3 }, func() { t.judgeTime = t.period }, func() { t.samples = 0 }, func() { t.samples = mostSamples + 1 },
			func() { t.forfeit = t.payFor(t.maxBlocks) + t.penalty + t.bounty }, func() { t.forfeit = t.stake + 1 },
		)()
	}
	return t
}

// sendValue makes a call that pays in, now and then with other ether than it should have.
func (w *world) sendValue(by *party, currency common.Address, amount int64, data []byte, why *reasons) receipt {
	right := amount
	if currency != ether {
		right = 0
	}
	value := right
	if w.oneIn(20) {
		value = pick(w, 0, amount, amount+1, max(0, amount-1))
	}
	why.when(value != right, "WrongValue")
	return w.send(by.at, w.escrow, value, data)
}

func (w *world) propose(v *modelVault) {
	t := w.randomTerms(v)
	d, by, signer := deal{v.vault, t}, w.mostly(v.owner), w.mostly(v.provider)
	amount := max(0, t.reserve()+pick(w, -1, 0, t.payFor(1), w.between(0, 4*t.reserve()), w.between(0, 30*t.reserve())))
	var why reasons
	why.when(by != v.owner, "NotOwner")
	why.when(signer != v.provider || t.payee != v.provider.at, "BadProviderSignature")
	why.when(v.closesAt != 0, "VaultClosing")
	why.when(v.live() != nil, "DealExists")
	why.when(int(t.number) != len(v.deals)+1 || w.now > t.expiry, "StaleOffer")
	why.when(t.period < 4 || t.judgeTime >= t.period, "BadPeriod")
	why.when(t.samples < 1 || t.samples > mostSamples, "BadDealSamples")
	why.when(!t.deters(), "SmallForfeit")
	why.when(amount < t.reserve(), "SmallDeposit")
	if got := w.sendValue(by, t.currency, amount, d.proposal(d.signedBy(signer), amount), &why); w.expect("propose", by, got, why) {
		m := &modelDeal{deal: d, of: v, deposit: amount, due: map[*party]int64{}, bounties: map[*party]int64{}}
		v.deals = append(v.deals, m)
		w.paidIn(m, by.at, amount)
		if len(v.deals) > 1 {
			w.reached("a vault had a further deal")
		}
	}
}

func (w *world) accept(d *modelDeal) {
	by, why := w.mostly(d.provider), d.unlessLive()
	why.when(by != d.provider, "NotProvider")
	why.when(d.start != 0, "AlreadyStarted")
	if got := w.sendValue(by, d.terms.currency, d.terms.stake, escrowCalls.PackAccept(d.id, d.terms.number), &why); w.expect("accept", by, got, why) {
		d.stage, d.start, d.stake, d.this.wasEmpty = running, w.now, d.terms.stake, d.of.blocks == 0
		d.largest = d.of.blocks
		w.paidIn(d, by.at, d.stake)
	}
}

func (w *world) fund(d *modelDeal) {
	by, why, raised := w.mostly(pick(w, d.owner, d.owner, d.provider)), d.unlessLive(), d.terms
	maxBlocks := pick(w, 0, 0, 0, w.between(1, mostBlocks+1))
	raised.maxBlocks = max(raised.maxBlocks, maxBlocks)
	lacking := raised.reserve() - d.deposit
	amount := max(0, pick(w, lacking-1, lacking, w.between(0, 3*raised.reserve()+100)))
	why.when(d.start == 0, "NotStarted")
	why.when(by != d.owner && by != d.provider, "NotAParty")
	why.when(by == d.provider && maxBlocks != 0, "NotOwner")
	why.when(raised != d.terms && !raised.deters(), "SmallForfeit")
	why.when(raised != d.terms && amount < lacking, "SmallDeposit")
	if got := w.sendValue(by, d.terms.currency, amount, d.funding(amount, maxBlocks), &why); !w.expect("fund", by, got, why) {
		return
	}
	if w.paidIn(d, by.at, amount); by == d.provider {
		d.stake += amount
		return
	}
	if raised != d.terms {
		w.reached("the most blocks were raised")
	}
	if d.deposit, d.terms = d.deposit+amount, raised; d.notice == byDeposit && amount >= lacking {
		w.reached("funding took a notice back")
		d.notice = noNotice
	}
}

func (w *world) end(d *modelDeal) {
	by, why := w.mostly(pick(w, d.owner, d.provider)), d.unlessLive()
	why.when(by != d.owner && by != d.provider, "NotAParty")
	why.when(d.notice == byOwner || d.notice == byProvider, "AlreadyEnding")
	if w.expect("end", by, d.end(by), why) {
		d.giveNotice(by)
	}
}

func (w *world) withdraw(d *modelDeal) {
	by := pick(w, d.owner, d.provider, pick(w, parties...))
	to, amount := w.mostly(by).at, d.owes(by)+d.bounties[by]
	if w.oneIn(20) {
		to = pick(w, w.escrow, common.Address{})
	}
	var why reasons
	why.when(to == w.escrow || to == common.Address{}, "BadRecipient")
	why.when(amount == 0, "NothingDue")
	if w.expect("withdraw", by, d.withdraw(by, to), why) {
		if d.bounties[by] > 0 {
			w.reached("a bounty was withdrawn")
		}
		d.payOut(by)
		w.paidIn(d, to, -amount)
	}
}

func (w *world) open(d *modelDeal, by *party) {
	why, v := d.unlessLive(), d.of
	why.when(by != d.provider, "NotProvider")
	why.when(d.start == 0, "NotStarted")
	why.when(d.this.opened, "AlreadyOpened")
	crowded, got := !v.hasRoomFor(v.owner), d.open(by)
	if !w.expect("open", by, got, why) {
		return
	}
	d.this.opened, d.nextRound, d.newest = true, d.index+1, nil
	c := got.opened()
	if v.blocks == 0 {
		w.reached("an empty vault earned the least price")
		equal(w.t, "an empty vault's round", c, escrow.Challenge{})
		w.entitle(d, d.terms.least)
		d.earn(d.terms.least)
		return
	}
	if crowded {
		w.reached("a deal's round opened beside 64 others")
	}
	d.newest = &modelRound{
		challenge: c, deal: d, period: d.index, deadline: min(w.now+v.window, d.periodEnd()-1), outcome: open,
		qualifies: d.terms.samples >= v.blocks, pay: d.terms.payFor(d.largest),
	}
	v.rounds = append(v.rounds, d.newest)
	if d.terms.payFor(d.largest) > d.terms.payFor(v.blocks) {
		w.reached("a round was priced at a size that the vault had lost")
	}
	d.largest = v.blocks
	equal(w.t, "the round's number, blocks, samples and deadline",
		[4]int64{int64(c.Round), int64(c.Blocks), int64(c.Samples), int64(c.Deadline)},
		[4]int64{int64(len(v.rounds)), v.blocks, min(d.terms.samples, v.blocks), d.newest.deadline})
}

// flaw is what is wrong with an answer.
type flaw int

const (
	flawless flaw = iota
	wrongProof
	garbage
	noProof
	longProof
	otherBlock
	ownSeed
	otherKey
	otherExtents
	otherChallenge
	flaws
)

// answer proves or posts.
func (w *world) answer(r *modelRound, by *party, post bool, f flaw) {
	d, source := r.deal, r.challenge.OpenedBlock+2
	var why, unlessConceded reasons
	why.when(by != d.provider, "NotProvider")
	why.when(w.now > r.deadline, "TooLate")
	why.when(r.outcome != open || f == otherChallenge, "RoundEnded", "WrongChallenge")
	if post {
		why.when(d.terms.judgeTime == 0 || f == noProof || f == longProof, "CannotPost")
		why.when(w.now+d.terms.judgeTime >= d.periodEnd() || d.stake < d.terms.forfeit, "CannotPost")
	}
	unlessConceded.when(w.number() <= source, "SeedNotReady")
	unlessConceded.when(f == otherBlock || f == ownSeed, "StaleSeed")
	unlessConceded.when(f == otherKey && !post, "WrongKey")
	unlessConceded.when(f == otherExtents, "WrongExtents")
	why.when(f != noProof, unlessConceded...)

	if f == otherBlock {
		source--
	}
	a := withFlaw(d.blank(r.challenge, min(source, w.number()-1), r.period), f, len(why) == 0)
	right := f == flawless || f == otherKey
	if post {
		if got := d.toEscrow(by, escrowCalls.PackPost(a)); w.expect("post", by, got, why) {
			a.Key = held().key
			r.posting, r.right, r.judgeBy, d.this.awaited = a, right, w.now+d.terms.judgeTime, r
			w.entitle(d, r.pay)
			w.ends(d.of, r, posted, got)
		}
	} else if got := d.toEscrow(by, escrowCalls.PackProve(a)); w.expect("prove", by, got, why) {
		if w.now == d.periodEnd()-1 {
			w.reached("a round was answered in its period's last second")
		}
		if right {
			w.reached("a proof passed")
			w.entitle(d, r.pay)
			w.ends(d.of, r, passed, got)
			d.earn(r.pay)
		} else {
			w.reached(map[bool]string{true: "a round was conceded", false: "a proof failed"}[f == noProof])
			w.ends(d.of, r, failed, got)
		}
	}
}

// withFlaw gives a blank answer its proof. Only one that will be read needs a real proof, which takes time.
func withFlaw(a escrow.PaidAnswer, f flaw, read bool) escrow.PaidAnswer {
	a.Proof = bytes.Repeat([]byte{1}, 544)
	if read && (f == flawless || f == wrongProof || f == otherKey) {
		a = proved(a)
	}
	switch f {
	case wrongProof:
		a = spoilt(a)
	case noProof:
		a.Proof = nil
	case longProof:
		a.Proof = append(a.Proof, 0)
	case ownSeed:
		a.Seed[0]++
	case otherKey:
		a.Key = a.Key[1:]
	case otherExtents:
		a.Extents = slices.Concat(a.Extents, a.Extents)
	case otherChallenge:
		a.Challenge.Samples++
	}
	return a
}

func (w *world) judge(r *modelRound) {
	d, by, a := r.deal, pick(w, parties...), r.posting
	var why reasons
	if r.judgeBy == 0 {
		a = withFlaw(d.blank(r.challenge, w.number()-1, r.period), garbage, false)
	}
	why.when(d.this.awaited != r, "NothingToJudge", "WrongChallenge")
	if w.oneIn(4) {
		pick(w,
			func() { a, why = spoilt(a), append(why, "WrongChallenge") },
			func() { a.Seed[0], why = ^a.Seed[0], append(why, "WrongChallenge") },
			func() { a.Challenge.Blocks, why = a.Challenge.Blocks+1, append(why, "WrongChallenge") },
			func() { a.Key, why = a.Key[1:], append(why, "WrongKey") },
			func() { a.Extents, why = nil, append(why, "WrongExtents") },
		)()
	}
	got := d.toEscrow(by, escrowCalls.PackJudge(a))
	if !w.expect("judge", by, got, why) {
		return
	}
	if d.this.awaited = nil; w.now == r.judgeBy {
		w.reached("a proof was judged in the last second")
	}
	if r.right {
		w.reached("a posted proof was judged right")
		w.ends(d.of, r, passed, got)
		d.earn(r.pay)
	} else {
		w.reached("a posted proof was judged wrong")
		w.entitle(d, -r.pay)
		w.ends(d.of, r, failed, got)
		d.forfeit(by)
	}
}

func (w *world) resize(v *modelVault) {
	blocks := pick(w, 0, w.between(1, mostBlocks), w.between(1, mostBlocks), mostBlocks)
	var why reasons
	why.when(v.closed(), "VaultClosed")
	if w.expect("update", v.owner, v.resize(uint64(blocks)), why) {
		if d := v.live(); d != nil {
			d.largest = max(d.largest, blocks)
		}
		if v.blocks = blocks; blocks == 0 && v.live() != nil {
			v.live().this.wasEmpty = true
		}
	}
}

func (w *world) close(v *modelVault) {
	by := w.mostly(pick(w, v.owner, v.provider))
	var why reasons
	why.when(by != v.owner && by != v.provider, "NotAParty")
	why.when(v.closesAt != 0, "AlreadyClosing")
	if !w.expect("close", by, v.toAudit(by, auditCalls.PackClose(v.id)), why) {
		return
	}
	v.closesAt = w.now + v.notice
	if d := v.live(); d != nil {
		if d.notice == noNotice || d.notice == byDeposit {
			w.reached("closing a vault gave a deal's notice")
			d.giveNotice(by)
		}
		v.closesAt = max(v.closesAt, d.endsAt())
	}
}

func (w *world) openOrdinary(v *modelVault, by *party) bool {
	var why reasons
	why.when(by != v.owner && by != auditor, "NotAuditor")
	why.when(v.closed(), "VaultClosed")
	why.when(v.blocks == 0, "NothingToAudit")
	why.when(w.now < v.turns[by]+v.interval, "TooSoon")
	why.when(!v.hasRoomFor(by), "TooManyOpen")
	got := v.openOrdinary(by)
	if w.expect("open an ordinary round", by, got, why) {
		v.turns[by] = w.now
		v.rounds = append(v.rounds, &modelRound{challenge: got.opened(), deadline: w.now + v.window, outcome: open, qualifies: true})
	}
	return len(why) == 0
}

// concedeOrdinary shows that no other round moves money, and that a deal's can't be answered at the audit contract.
func (w *world) concedeOrdinary(v *modelVault, r *modelRound) {
	var why reasons
	why.when(r.outcome != open, "RoundEnded")
	why.when(r.deal != nil, "WrongMethod")
	why.when(w.now > r.deadline, "TooLate")
	why.when(w.number() == r.challenge.OpenedBlock, "SeedNotReady")
	if got := v.concedeOrdinary(r.challenge); w.expect("answer", v.provider, got, why) {
		w.ends(v, r, failed, got)
	}
}

func (w *world) expire(v *modelVault, r *modelRound) {
	var why reasons
	why.when(r.outcome != open, "RoundEnded")
	why.when(w.now <= r.deadline, "StillOpen")
	if got := v.expire(r.challenge.Round); w.expect("expire", stranger, got, why) {
		w.ends(v, r, missed, got)
	}
}

// trespass calls what only the audit contract may, or names a deal that does not exist.
func (w *world) trespass(v *modelVault) {
	by, number := pick(w, parties...), uint32(len(v.deals))
	if w.oneIn(2) {
		data := pick(w, escrowCalls.PackVaultEmptied(v.id, number, w.oneIn(2)), escrowCalls.PackVaultClosing(v.id, number, v.owner.at))
		w.expect("a hook", by, w.toEscrow(by, data), reasons{"NotAudit"})
		return
	}
	none := deal{v.vault, terms{number: pick(w, 0, number+1)}}
	data := pick(w, escrowCalls.PackAccept(v.id, none.terms.number), escrowCalls.PackOpen(v.id, none.terms.number),
		escrowCalls.PackEnd(v.id, none.terms.number), escrowCalls.PackWithdraw(v.id, none.terms.number, by.at), none.funding(0, 0))
	w.expect("a call of no deal", by, w.toEscrow(by, data), reasons{"NoSuchDeal"})
}
