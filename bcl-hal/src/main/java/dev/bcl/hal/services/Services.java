package dev.bcl.hal.services;

/** The services of one device. A board that has any gives this as one of its parts. */
public final class Services {
    private final DeviceReactor reactor;
    private final Map<String, Service> offered = new LinkedHashMap<>();
    private boolean serving;

    public Services(Machine machine) {
        reactor = new DeviceReactor(machine);
    }

    /** Offers a service under one of {@link ServicePort#NAMES}. Nothing is started yet. */
    public Services offer(String name, Service service) {
        offered.put(name, service);
        return this;
    }

    public List<String> names() {
        return List.copyOf(offered.keySet());
    }

    public DeviceReactor reactor() {
        return reactor;
    }

    /** Whether any has been started. */
    public boolean serving() {
        return serving;
    }

    /** Starts one that is offered. */
    public void start(ServicePort port, Network network, Access access) {
        Objects.requireNonNull(offered.get(port.name())).start(new Venue(port, network, reactor, access));
        serving = true;
    }
}
