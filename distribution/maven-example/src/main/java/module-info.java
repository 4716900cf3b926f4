/** A project with no such file gets a8jit on its class path, which works as well. */
module example {
    requires dev.a8jit.batch;
    requires dev.a8jit.machine;
}
