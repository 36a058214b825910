package faults

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"time"
)

type (
	victim    string
	operation string
	kind      string
)

const (
	theOwner    victim = "owner"
	theProvider victim = "provider"
	theAuditor  victim = "auditor"
	theChain    victim = "chain"
	// theTarget is the folder that get restores into.
	theTarget victim = "target"

	put      operation = "put"
	edit     operation = "edit"
	prune    operation = "prune"
	renumber operation = "renumber"
	repair   operation = "repair"
	prove    operation = "prove"
	get      operation = "get"
	lock     operation = "lock"
	undo     operation = "undo"
	migrate  operation = "migrate"

	kill        kind = "kill -9"
	fullDisk    kind = "full disk"
	failedWrite kind = "failed write"
	// powerCut is a kill after which the victim's disk has only what was synced.
	powerCut kind = "power cut"
)

func (k kind) kills() bool { return k == kill || k == powerCut }

const (
	ownerUploads   = "owner PUT packs"
	ownerProposes  = "owner POST commands"
	ownerRenumbers = "owner POST renumber"
	ownerLocks     = "owner PUT lock"
	ownerRegisters = "owner POST vaults"
	ownerSends     = "owner eth_sendRawTransaction"
	ownerAwaits    = "owner eth_getTransactionReceipt"
	ownerReads     = "owner GET packs"
	providerSends  = "provider eth_sendRawTransaction"
)

// class is a row of the table of faults.
type class struct {
	victim    victim
	operation operation
	kind      kind
}

// fault strikes at the nth request of a step.
type fault struct {
	class
	step string
	nth  int
	// A kill comes after this share of the time that the step usually takes, and then after lag.
	share float64
	lag   time.Duration
	// lost makes the kill come before the request, which then never arrives.
	lost bool
	// room is how many bytes a disk, or a file, still takes.
	room uint64
}

func (f fault) String() string {
	if f.kind.kills() {
		return fmt.Sprintf("%s of the %s in %s, %.2f of the way through %q %d and %s more", f.kind, f.victim, f.operation, f.share, f.step, f.nth, f.lag)
	}
	return fmt.Sprintf("%s for the %s in %s, from %q %d on, with room for %d bytes", f.kind, f.victim, f.operation, f.step, f.nth, f.room)
}

// shortRun meets every victim, operation and kind; CI runs all of it. Longer runs go on from there at random.
var shortRun = []class{
	{theOwner, put, kill}, {theProvider, renumber, kill},
	{theChain, edit, kill}, {theOwner, prune, kill},
	{theProvider, prove, kill}, {theAuditor, put, kill},
	{theOwner, repair, kill}, {theProvider, put, fullDisk},
	{theOwner, edit, failedWrite}, {theTarget, get, fullDisk},
	{theAuditor, edit, failedWrite}, {theProvider, prune, failedWrite},
	{theProvider, lock, kill}, {theOwner, undo, kill},
	{theOwner, migrate, kill}, {theProvider, migrate, kill},
}

// deck has each class as often as it is to be drawn. Renumbering costs several times what the others do.
func deck() (classes []class) {
	add := func(count int, v victim, k kind, operations ...operation) {
		for _, op := range operations {
			classes = append(classes, slices.Repeat([]class{{v, op, k}}, count)...)
		}
	}
	for _, v := range []victim{theOwner, theProvider, theChain} {
		add(4, v, kill, put, edit, prune, repair, prove)
		add(2, v, kill, renumber, lock, undo)
		add(3, v, kill, migrate)
	}
	add(2, theAuditor, kill, put, edit, prune, repair, prove)
	add(1, theAuditor, kill, renumber)
	for _, k := range []kind{fullDisk, failedWrite} {
		add(1, theProvider, k, put, edit, prune, renumber, repair, lock, undo, migrate)
		add(1, theOwner, k, put, edit, prune, migrate)
		add(1, theAuditor, k, put, edit, prune)
		add(2, theTarget, k, get)
	}
	return classes
}

// steps lists the moments at which a fault of the class may strike, the likelier ones twice.
func (c class) steps() []string {
	if c.victim == theAuditor {
		return c.auditorSteps()
	}
	if !c.kind.kills() {
		return c.writingSteps()
	}
	committing := []string{ownerProposes, ownerProposes, "owner eth_getBalance", ownerSends, ownerSends, ownerAwaits}
	switch c.operation {
	case edit:
		return append(committing, ownerReads, ownerUploads, ownerUploads)
	case prune:
		return append(committing, ownerUploads, ownerUploads, "owner GET grants", "owner POST collect", "owner POST collect")
	case renumber:
		return []string{ownerRenumbers, ownerRenumbers, ownerRenumbers, ownerProposes, ownerSends}
	case repair:
		return append(committing, "owner POST proofs", "owner GET hashes", ownerReads, "owner PATCH packs", "owner PUT tags", ownerUploads, providerSends)
	case lock:
		return []string{"owner GET lock", ownerLocks, ownerLocks, ownerSends, ownerAwaits}
	case undo:
		return append(committing, "owner GET lock", "owner POST proofs", providerSends)
	case migrate:
		return []string{ownerRegisters, ownerLocks, ownerProposes, ownerSends, ownerSends, ownerSends, ownerAwaits}
	case prove:
		return []string{ownerSends, ownerAwaits, "provider eth_getBalance", providerSends, providerSends}
	}
	return append(committing, ownerUploads, ownerUploads, ownerUploads)
}

func (c class) auditorSteps() []string {
	switch {
	case c.operation == prove:
		return []string{"auditor eth_getBalance", "auditor eth_sendRawTransaction", providerSends}
	case c.operation == repair:
		return []string{"auditor POST proofs", "auditor PUT packs", "auditor PUT packs"}
	case !c.kind.kills():
		return []string{"auditor GET packs"}
	}
	return []string{"auditor GET manifests", "auditor GET packs", "auditor GET packs", "auditor GET tags"}
}

// writingSteps come just before the victim writes.
func (c class) writingSteps() []string {
	switch {
	case c.victim == theTarget:
		return []string{ownerReads}
	case c.victim == theOwner:
		return []string{"owner eth_call", "owner eth_call", ownerSends}
	case c.operation == lock:
		return []string{ownerLocks}
	case c.operation == undo:
		return []string{ownerProposes}
	case c.operation == migrate:
		return []string{ownerRegisters, ownerLocks, ownerProposes}
	case c.operation == renumber:
		return []string{ownerRenumbers}
	case c.operation == repair:
		return []string{"owner POST proofs"}
	}
	return []string{ownerUploads, ownerUploads, ownerProposes}
}

func (c class) draw(random *rand.Rand) fault {
	steps := c.steps()
	f := fault{class: c, step: steps[random.IntN(len(steps))], nth: 1, share: random.Float64() * 1.2}
	if !c.kind.kills() {
		// Small files fail only in small rooms, so each order of magnitude is as likely.
		if f.room = random.Uint64N(1 << random.IntN(18)); f.step != ownerUploads && c.victim != theAuditor {
			f.room %= 256
		}
		// A disk rounds any room up to a page, and a change of the lock replaces its records one page at a time.
		if c.kind == fullDisk && c.operation == lock {
			f.room = 0
		}
		return f
	}
	if f.step == ownerUploads && c.operation != repair || f.step == "auditor GET packs" || f.step == "auditor GET tags" {
		f.nth += random.IntN(2)
	}
	if f.step == ownerSends && c.operation == migrate {
		f.nth += random.IntN(5) // It creates, locks, names the origin, anchors, and gives notice.
	}
	// The lag reaches the work that a party does between requests.
	if random.IntN(2) == 0 {
		f.lag = time.Duration(random.IntN(8000)) * time.Microsecond
	}
	return f
}
