package dashboard

import "github.com/holdfast-audit/holdfast/internal/health"

// owner names the vault in its command, so that one which is run in the wrong home can't act on another.
func owner(text, command string) Step {
	if command != "" {
		command += " --vault $SHORT"
	}
	return by("owner", text, command)
}

func auditor(text, command string) Step  { return by("auditor", text, command) }
func provider(text, command string) Step { return by("provider", text, command) }

func by(who, text, command string) Step {
	if command != "" {
		command = "holdfast " + command
	}
	return Step{Who: who, Text: text, Command: command}
}

func (s Step) in(only audience) Step {
	s.only = only
	return s
}

const untilNextRun = " This note stays until a scheduled one succeeds."

var (
	locate     = owner("Find which files are damaged, and what can mend them.", "locate")
	mendBackup = owner("Mend them. If parity and replicas are not enough, add --from with a folder that still has the files. Another put does not help.",
		"repair").in(backups)
	acceptIfMeant = owner("If you or their own tool changed or deleted these objects on purpose, accept that, and mend nothing.", "scan --accept").in(inPlace)
	mendInPlace   = owner("If it was not meant, put the objects back as they were. If the source is read-only, give --to and a folder in place of --write.",
		"repair --write").in(inPlace)
	checkProvider = provider("Check that it runs, and reaches its store and the chain.", "doctor")
	checkAuditor  = auditor("Read its log for the cause, and check its node, account and providers. Give this the flags that watch has.", "doctor")
	stolenKey     = owner("If you did not do this, someone else has your key. Restore your files now, and store them in a new vault under a new key.", "")
	scanByHand    = owner("Scan now. It prints the cause, and names the objects that it can't take.", "scan")
	putByHand     = owner("Store the files now, with the same --exclude and other such flags as watch has. It prints the cause if that fails."+untilNextRun, "put PATH")
	pruneByHand   = owner("Prune now, with the same --keep flags as watch has. It prints the cause if that fails."+untilNextRun, "prune")

	// closedWithLoss takes the place of the advice for a failure, since nothing can be repaired in a closed vault.
	closedWithLoss = []Step{owner("The vault is closed, so the loss can't be mended there. Check your other copies of the data.", "")}
)

// stateAdvice is for the states that a vault can be in without a reason.
var stateAdvice = map[health.State][]Step{
	health.Unknown:   {checkAuditor},
	health.Unaudited: {owner("Wait for the next scheduled round, or open one now.", "audit")},
	health.Empty: {
		owner("Store something.", "put PATH").in(backups),
		owner("Anchor the objects of the source.", "scan").in(inPlace),
	},
}

var reasonAdvice = map[health.Code][]Step{
	health.CodeFailed: {
		locate, mendBackup, acceptIfMeant, mendInPlace,
		owner("If nothing is damaged any more, a full check ends the failure. A pass on a sample does not.", "audit --full"),
		owner("See what the failure has cost the provider. If you no longer trust it, give notice with deal end.", "deal status").in(deals),
	},
	health.CodeDamage: {locate, mendBackup, acceptIfMeant, mendInPlace},
	health.CodeDeparted: {
		owner("Put back what the provider lacks. If the vault's own sources are not enough, add --journal with the auditor's journal.", "repair").in(backups),
		acceptIfMeant, mendInPlace,
	},
	health.CodeClaimed: {owner("Settle it with a full check of your own.", "audit --full")},
	health.CodeDropped: {
		owner("See which update dropped the data. If you still need it, store it again from another copy.", "history --type update --last 10"),
	},
	health.CodeMissed: {
		checkProvider,
		owner("Once the provider is back, open a round. A pass ends this.", "audit"),
		owner("If it is gone for good and you have a second replica, make another from that.", "replica add URL").in(backups),
	},
	health.CodeOverdue: {
		owner("Open a round now.", "audit"),
		checkAuditor,
		provider("The deal's rounds are the provider's to open. Check that it runs, and has ether.", "doctor").in(deals),
	},
	health.CodeWeak: {
		auditor("Leave out --samples, so that rounds take as many as the terms allow, or add --full-schedule.", ""),
		owner("Have every block proved now. Terms that allow too few samples can't be changed, and need a new vault.", "audit --full"),
	},
	health.CodeNotice: {
		owner("Notice can't be taken back. If you did not give it, act before the vault closes.", ""),
		owner("To keep the data, copy it to another provider.", "replica add URL").in(backups),
		owner("The objects stay where they are. To keep them audited, give them a new vault in a new home.", "").in(inPlace),
	},
	health.CodeClosed: {
		owner("If you did not mean it to close, see what a lock has kept, and restore that at once.", "versions --dropped").in(backups),
		auditor("If the closing was meant, take the vault out of watch's --grant or --vault, and restart that.", ""),
	},
	health.CodeAuditorRemoved: {owner("See who may still audit. If you did not remove this one, someone else has your key.", "auditor list")},
	health.CodeWriterChanged:  {owner("Check that you know every writer.", "writer list"), stolenKey},
	health.CodeLockShortened:  {owner("Set the longer lock again, before the shorter one takes effect.", "lock DURATION"), stolenKey},
	health.CodeUndone:         {owner("Check that the vault has the versions that you expect.", "versions"), stolenKey},
	health.CodeRemoval: {
		owner("If this was not meant, go back to before it. That works until a prune, and then for the time of the lock.", "undo --before TIME").in(backups),
		owner("If this was not meant, look at what the source still has with its own tool. Holdfast keeps no copy.", "").in(inPlace),
	},
	health.CodeGrowth: {owner("Check that the new objects are your own.", "ls")},
	health.CodeUnreadable: {
		checkAuditor,
		owner("If the node has dropped old records for good, a full check settles the state.", "audit --full"),
	},
	health.CodeLowBalance: {by("anyone", "Send ether to that account. Without it, rounds are not opened or not answered.", "")},

	health.CodeDealUnpaid: {checkProvider, owner("See whether it still has every block.", "audit --full"), owner("If the provider does not come back, give notice on the deal.", "deal end").in(deals)},
	health.CodeDealWrongProof: {
		by("anyone", "The auditor is trying to have it judged. If this stays, do that before the time is up.", "deal judge --rpc URL --contract ADDRESS --vault $ID"),
	},
	health.CodeDealDepositLow: {owner("Add to the deposit.", "deal fund AMOUNT")},
	health.CodeDealStakeLow: {
		provider("Add to the stake.", "deal fund AMOUNT --vault $ID"),
		owner("If the provider will not, give notice on the deal.", "deal end").in(deals),
	},
	health.CodeDealNearlyFull: {owner("Raise the deal's limit, or prune the vault.", "deal fund 0 --max-size SIZE")},
	health.CodeDealNotice: {
		owner("Add to the deposit. Enough takes the notice back.", "deal fund AMOUNT").in(depositNotice),
		owner("Keep an auditor running. If the provider wants pay, start another deal once this one has ended.",
			"deal start --period DURATION --deposit AMOUNT").in(partyNotice),
	},
	health.CodeDealEnded: {
		owner("Take out what is left of the deposit.", "deal withdraw"),
		owner("If the vault is still open and the provider wants pay, start another deal.", "deal start --period DURATION --deposit AMOUNT"),
	},
	health.CodeDealNotStarted: {owner("Take the deposit back.", "deal withdraw")},

	health.CodeRolledBack:       {checkAuditor, owner("If the chain has lost updates for good, anchor them again.", "reanchor")},
	health.CodeChainUnreachable: {auditor("Check that the node runs and is in sync, or give watch another with --rpc. Give this the flags that watch has.", "doctor")},
	health.CodeStalled:          {checkAuditor},
	health.CodeAlertsWaiting:    {auditor("Find out which destination refuses them. Give this the --webhook that watch has.", "watch --test-alert")},
	health.CodeHeartbeatFailed:  {auditor("Check the monitor's URL. Give this the --heartbeat that watch has.", "doctor")},

	health.CodeReplicaBehind: {owner("Bring every replica up to date.", "repair")},
	health.CodeReplicaGone:   {owner("See which copies are left.", "status"), owner("If they are too few, add one.", "replica add URL").in(backups)},
	health.CodeProviderAway:  {checkProvider},
	health.CodeSuspectPut: {
		owner("See which name it was. An unmounted disk or a failed dump looks like this.", "status"),
		owner("If the files are really gone, restore them from the version before.", "get --version N --to DIR"),
	},
	health.CodeTornFile:    {owner("See which file it is, and store a dump or a snapshot of it from now on.", "status")},
	health.CodePutMissed:   {putByHand},
	health.CodePutFailed:   {putByHand},
	health.CodePutPartial:  {owner("Store the files by hand, with the same --exclude and other such flags as watch has. That names those that can't be read. Then make them readable, or exclude them."+untilNextRun, "put PATH")},
	health.CodePruneMissed: {pruneByHand},
	health.CodePruneFailed: {pruneByHand},

	health.CodeSourceAway: {provider("Check that the source is mounted, or that its bucket answers.", ""), owner("Then scan again.", "scan")},
	health.CodeObjectsChanged: {
		owner("List the objects that are gone or altered.", "scan --dry-run"),
		acceptIfMeant, mendInPlace,
	},
	health.CodeObjectsCorrupt: {owner("List them. Holdfast never had them whole, so mend or remove them with their own tool, and scan again.", "scan")},
	health.CodeScanMissed:     {scanByHand},
	health.CodeScanFailed:     {scanByHand},
	health.CodeScanPartial:    {scanByHand},

	health.CodeLockLost:       {owner("Set the lock again.", "lock DURATION")},
	health.CodeWriterExpiring: {owner("Make a new key, and run recover with it on the writer's machine.", "writer add NAME --out FILE")},
	health.CodeWriterRejected: {
		owner("Remove the writer first.", "writer remove NAME"),
		owner("Find the last version that is right.", "versions"),
		owner("Go back to it.", "undo --before TIME"),
	},
}
