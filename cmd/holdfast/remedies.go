package main

import "github.com/holdfast-audit/holdfast/internal/fault"

// remedies gives the command or flag for each remedy that a library's error may suggest.
// A %s stands for a space and the remedy's subject, if it has one.
var remedies = map[fault.Remedy]string{
	fault.StartDevnet:      "`holdfast devnet` starts one",
	fault.UseDevnet:        "`holdfast devnet`",
	fault.Deploy:           "run `holdfast deploy`",
	fault.RaiseFeeCap:      "raise --max-fee",
	fault.CheckVault:       "check --vault, --contract and --rpc",
	fault.MatchChain:       "give both the same --rpc and --contract",
	fault.OwnerPuts:        "its owner can store something with `holdfast put`",
	fault.AddAuditor:       "its owner can allow it with `holdfast auditor add%s`",
	fault.WriteGrant:       "the owner writes one with `holdfast auditor add ADDRESS --out FILE`",
	fault.UseGrant:         "watch it with the --grant file that its owner writes with `holdfast auditor add ADDRESS --out FILE`",
	fault.AddJournal:       "give --journal too",
	fault.FindJournal:      "give the folder that `holdfast watch --journal` writes",
	fault.RewritePlan:      "the next holdfast watch writes it anew",
	fault.ExportKey:        "`holdfast key export`",
	fault.KeepExport:       "keep what holdfast key export prints instead",
	fault.GivePassphrase:   "set HOLDFAST_PASSPHRASE or give --passphrase-file",
	fault.CheckPassphrase:  "check HOLDFAST_PASSPHRASE or --passphrase-file",
	fault.ChooseHome:       "give another --home",
	fault.NameHome:         "give --home or set HOLDFAST_HOME",
	fault.MoveData:         "give%s outside the home",
	fault.NameChain:        "give --rpc and --contract",
	fault.CorrectStore:     "correct --store",
	fault.NewStore:         "run this once with --new-store",
	fault.OtherCredentials: "give --s3-credentials or --s3-instance-role",
	fault.NameAuthority:    "name that in HOLDFAST_PROVIDER_CA",
	fault.ListTenants:      "give --tenants",
	fault.ScopeVersion:     "--version goes with --path or --files",
	fault.ChooseKept:       "--keep-last with 1 or more, --keep-within, or both",
	fault.Put:              "store something with holdfast put",
	fault.PutStream:        "store what it carries with holdfast put - --name NAME <%s",
	fault.ListPaths:        "holdfast ls lists what is",
	fault.ListVersions:     "holdfast versions lists those that are kept",
	fault.CheckVersions:    "holdfast versions shows whether it landed",
	fault.ChooseVersion:    "ask for an earlier version with --version",
	fault.Diff:             "holdfast diff shows what changed in a folder",
	fault.ListTokens:       "holdfast share --list shows them",
	fault.Repair:           "run holdfast repair",
	fault.RepairIfRepeated: "run the command again, and holdfast repair if this recurs",
	fault.RepairFromCopy:   "give repair a local copy with --from or a journal with --journal, or remove and prune what is lost. holdfast get still restores every intact file",
	fault.AddReplica:       "run holdfast replica add",
	fault.ListReplicas:     "name one by the id that holdfast replica list shows",
	fault.ForceRemoval:     "give --force",
	fault.Close:            "end the vault with holdfast close",
	fault.Reanchor:         "holdfast reanchor anchors it again without uploading",
	fault.ChooseSide:       "choose with --force, which drops that home's changes, or --discard, which drops this one's",
	fault.ReanchorInstead:  "run holdfast reanchor without --discard",
}

// explain is an error's text for someone at the command line.
func explain(err error) string { return fault.Message(err, remedies) }
