package fault

// Remedy is the part of an error that says what to do about it. A library knows no command or flag, so it wraps
// a remedy in plain words, and Message lets the command line put its own words in their place.
type Remedy string

func (r Remedy) Error() string { return string(r) }

// For adds what the remedy is to be applied to, for wordings that show a whole command.
func (r Remedy) For(subject string) error { return remedyFor{r, subject} }

type remedyFor struct {
	Remedy
	subject string
}

// The remedies. Each reads as part of the sentences that use it, and none is contained in another.
const (
	StartDevnet      Remedy = "a development chain can be started locally"
	UseDevnet        Remedy = "the embedded development chain"
	Deploy           Remedy = "deploy the contract"
	Migrate          Remedy = "move the vault to a newer contract"
	ServeBoth        Remedy = "its operator must have it serve both contracts"
	UseMasterKey     Remedy = "that takes the owner's master key"
	AddWriter        Remedy = "the owner can name a new writer"
	Undo             Remedy = "remove that writer, and undo what it did"
	ListDropped      Remedy = "list what a lock still keeps"
	ListUpdates      Remedy = "the vault's history lists its updates"
	ListWriters      Remedy = "list those that it has"
	OtherNode        Remedy = "use a node that still has them, if only once"
	NameProvider     Remedy = "name the vault's provider"
	SetFinalDepth    Remedy = "count a younger one as final"
	RaiseFeeCap      Remedy = "raise the cap on fees"
	CheckVault       Remedy = "check the vault's id, the contract and the node"
	MatchChain       Remedy = "give both the same node and contract"
	OwnerPuts        Remedy = "its owner must store something first"
	AddAuditor       Remedy = "its owner can name it as an auditor"
	WriteGrant       Remedy = "the owner writes one when naming an auditor"
	UseGrant         Remedy = "watch it with a grant from its owner"
	AddJournal       Remedy = "name a journal too"
	FindJournal      Remedy = "name the folder in which an auditor keeps its journal"
	RewritePlan      Remedy = "the next auditor that runs here writes it anew"
	ExportKey        Remedy = "an export of the key"
	KeepExport       Remedy = "keep the exported key instead"
	GivePassphrase   Remedy = "its passphrase is needed"
	CheckPassphrase  Remedy = "check the passphrase"
	ChooseHome       Remedy = "use another home"
	NameHome         Remedy = "name a folder for the home"
	MoveData         Remedy = "keep the server's data outside the home"
	NameChain        Remedy = "name the node and the contract"
	CorrectStore     Remedy = "correct the store's location"
	NewStore         Remedy = "format the store anew"
	OtherCredentials Remedy = "use a credentials file or the machine's role"
	NameAuthority    Remedy = "have that one trusted too"
	ListTenants      Remedy = "list its tenants"
	ScopeVersion     Remedy = "a version can be named only with a path or files"
	ChooseKept       Remedy = "a number of versions, a period, or a rule of the calendar"
	Put              Remedy = "begin by storing something"
	PutStream        Remedy = "store what it carries as a stream"
	ListPaths        Remedy = "list the version to see what is"
	ListVersions     Remedy = "list the versions to see those that are kept"
	CheckVersions    Remedy = "the list of versions shows whether it landed"
	ChooseVersion    Remedy = "ask for a version before it"
	Diff             Remedy = "a comparison of two versions shows what changed in a folder"
	ListTokens       Remedy = "list the tokens to see their ids"
	Repair           Remedy = "repair the vault"
	RepairIfRepeated Remedy = "try again, and repair if this recurs"
	RepairFromCopy   Remedy = "repair from a local copy or a journal, or remove and prune what is lost. Every intact file can still be restored"
	AddReplica       Remedy = "add a replica"
	LocateReplica    Remedy = "say where its provider is"
	AbandonReplica   Remedy = "give that replica up by force"
	ListReplicas     Remedy = "name one by its id"
	ForceRemoval     Remedy = "force the removal"
	Close            Remedy = "close the vault"
	Reanchor         Remedy = "it can be anchored again without uploading"
	ChooseSide       Remedy = "either anchor this home's state by force, which drops that home's changes, or discard it"
	Scan             Remedy = "scan the source first"
	Accept           Remedy = "have a scan accept the change"
	ScanRemote       Remedy = "a scan without the local copy reads them through the provider"
	GiveCopy         Remedy = "name a copy of the source"
	ChooseTarget     Remedy = "name a folder for the mended objects, or have them written back"
	GiveUp           Remedy = "delete what is lost, and have a scan accept that"
	Locate           Remedy = "have the damage located"
	WriteElsewhere   Remedy = "have the mended objects written to a folder instead"
	ReanchorInstead  Remedy = "anchor it again instead"
	SeeDeal          Remedy = "look at how the deal stands"
	Withdraw         Remedy = "withdraw what is due"
	TrustSequencer   Remedy = "each can choose to trust the sequencer"
)
