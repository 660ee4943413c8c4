using PatchApi;

GuestApi.Build(args).Run();
